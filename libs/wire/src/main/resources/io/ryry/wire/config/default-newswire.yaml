# The station when there is no station.yaml and NYT_API_KEY is set.
sources:
  - {id: samples, type: samples}
  - {id: nyt, type: nyt-newswire, api-key: "${NYT_API_KEY}"}
