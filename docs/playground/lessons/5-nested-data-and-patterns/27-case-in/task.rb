def postage(parcel)
  case parcel
  in { kg: Numeric => kg } if kg > 20
    "too heavy"
  in { kg: Numeric => kg }
    kg * 3
  else
    "weigh it first"
  end
end

p postage({ kg: 2 })
p postage({ kg: 25 })
p postage({ kg: "?" })
