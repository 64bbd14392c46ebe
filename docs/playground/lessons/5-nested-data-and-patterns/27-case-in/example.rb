def describe(event)
  case event
  in { key: String => key }
    "key #{key}"
  in { clicks: Numeric => clicks } if clicks > 1
    "#{clicks} clicks"
  else
    "something else"
  end
end

p describe({ key: "q", shift: true })
p describe({ clicks: 2 })
p describe({ clicks: 1 })
