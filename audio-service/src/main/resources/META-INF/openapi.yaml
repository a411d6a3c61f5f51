# The plain Vert.x routes. The rest of /q/openapi comes from the annotations.
openapi: 3.1.0
info: {title: ryry audio service, version: "1"}
paths:
  /channels/{id}/latest.wav:
    get:
      summary: The newest edition
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "302": {description: To its lasting URL; never cached}
        "404": {description: There has been no news yet}
  /channels/{id}/latest.txt:
    get:
      summary: The text of the newest edition
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "302": {description: To its lasting URL; never cached}
        "404": {description: There has been no news yet}
  /channels/{id}/editions/{name}.wav:
    get:
      summary: An edition
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {description: Mono PCM, content: {audio/wav: {}}}
        "206": {description: The range that was asked for}
        "404": {description: It is not kept}
        "503": {description: The limit is reached or S3 is away}
  /channels/{id}/editions/{name}.txt:
    get:
      summary: What a machine prints from an edition
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {description: UTF-8 text, content: {text/plain: {}}}
        "206": {description: The range that was asked for}
        "404": {description: It is not kept}
        "503": {description: The limit is reached or S3 is away}
  /channels/{id}/editions/{name}.json:
    get:
      summary: The text, and the millisecond at which each character has arrived
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {description: The fields text and millis, content: {application/json: {}}}
        "206": {description: The range that was asked for}
        "404": {description: It is not kept}
        "503": {description: The limit is reached or S3 is away}
  /channels/{id}/chunks/{name}.wav:
    get:
      summary: One article
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {description: Mono PCM with no lead-in, content: {audio/wav: {}}}
        "206": {description: The range that was asked for}
        "404": {description: It is not kept}
        "503": {description: The limit is reached or S3 is away}
  /channels/{id}/live.wav:
    get:
      summary: The endless stream as PCM
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "200": {description: In real time, content: {audio/wav: {}}}
        "503": {description: The limit is reached or S3 is away}
  /channels/{id}/live.mp3:
    get:
      summary: The endless stream as MP3
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "200": {description: In real time, content: {audio/mpeg: {}}}
        "503": {description: The limit is reached or S3 is away}
  /channels/{id}/live.m3u:
    get:
      summary: A playlist for the endless stream
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "200": {description: One entry, content: {audio/x-mpegurl: {}}}
  /channels/{id}/podcast.xml:
    get:
      summary: The editions as a podcast
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "200": {description: RSS 2.0, content: {application/rss+xml: {}}}
components:
  parameters:
    channel: {name: id, in: path, required: true, schema: {type: string}}
    name: {name: name, in: path, required: true, schema: {type: string}}
