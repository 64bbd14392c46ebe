default:
  database:
    host: localhost
    port: 5432
    pool: 5
  log:
    level: :debug
    colour: true
  features: [search]

staging: &deployed
  database:
    host: staging.internal
  log:
    level: :info
    colour: false

production:
  <<: *deployed
  database:
    host: db.internal
    pool: 20
  features: [search, billing]
