# The station when there is no station.yaml and NYT_API_KEY is not set.
sources:
  - {id: samples, type: samples}
  - {id: nyt-world, type: feed, url: "https://rss.nytimes.com/services/xml/rss/nyt/World.xml"}
  - {id: nyt-us, type: feed, url: "https://rss.nytimes.com/services/xml/rss/nyt/US.xml"}
