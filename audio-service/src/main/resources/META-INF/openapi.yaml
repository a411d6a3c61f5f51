# The plain Vert.x routes. The rest of /q/openapi comes from the annotations, and OpenApiRoutes adds each 404.
openapi: 3.1.0
info: {title: ryry audio service, version: "1"}
paths:
  /channels/{id}/latest.wav:
    get:
      operationId: findLatestWav
      summary: The newest edition
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "302": {description: To its lasting URL; never cached}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/latest.mp3:
    get:
      operationId: findLatestMp3
      summary: The newest edition as MP3
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "302": {description: To its lasting URL; never cached}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/latest.txt:
    get:
      operationId: findLatestText
      summary: The text of the newest edition
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "302": {description: To its lasting URL; never cached}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/editions/{name}.wav:
    get:
      operationId: getEditionWav
      summary: An edition
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {$ref: "#/components/responses/wav"}
        "206": {$ref: "#/components/responses/range"}
        "304": {description: Not modified}
        "416": {$ref: "#/components/responses/badHeader"}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/editions/{name}.mp3:
    get:
      operationId: getEditionMp3
      summary: An edition as MP3
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {description: Mono, content: {audio/mpeg: {schema: {type: string, format: binary}}}}
        "206": {$ref: "#/components/responses/range"}
        "304": {description: Not modified}
        "416": {$ref: "#/components/responses/badHeader"}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/editions/{name}.txt:
    get:
      operationId: getEditionText
      summary: What a machine prints from an edition
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {description: UTF-8 text, content: {text/plain: {schema: {type: string}}}}
        "206": {$ref: "#/components/responses/range"}
        "304": {description: Not modified}
        "416": {$ref: "#/components/responses/badHeader"}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/editions/{name}.json:
    get:
      operationId: getEditionTiming
      summary: The text, and the millisecond at which each character has arrived
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {description: OK, content: {application/json: {schema: {$ref: "#/components/schemas/Timing"}}}}
        "206": {$ref: "#/components/responses/range"}
        "304": {description: Not modified}
        "416": {$ref: "#/components/responses/badHeader"}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/chunks/{name}.wav:
    get:
      operationId: getChunkWav
      summary: One article, with no lead-in
      parameters: [{$ref: "#/components/parameters/channel"}, {$ref: "#/components/parameters/name"}]
      responses:
        "200": {$ref: "#/components/responses/wav"}
        "206": {$ref: "#/components/responses/range"}
        "304": {description: Not modified}
        "416": {$ref: "#/components/responses/badHeader"}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/live.wav:
    get:
      operationId: streamWav
      summary: The endless stream as PCM
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "200": {$ref: "#/components/responses/wav"}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/live.mp3:
    get:
      operationId: streamMp3
      summary: The endless stream as MP3
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "200": {description: In real time, content: {audio/mpeg: {schema: {type: string, format: binary}}}}
        "503": {$ref: "#/components/responses/unavailable"}
  /channels/{id}/live.m3u:
    get:
      operationId: getPlaylist
      summary: A playlist for the endless stream
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "200": {description: One entry, content: {audio/x-mpegurl: {schema: {type: string, format: binary}}}}
        "400": {$ref: "#/components/responses/badHeader"}
  /channels/{id}/podcast.xml:
    get:
      operationId: getPodcast
      summary: The editions as a podcast
      parameters: [{$ref: "#/components/parameters/channel"}]
      responses:
        "200": {description: RSS 2.0, content: {application/rss+xml: {schema: {type: string, format: binary}}}}
        "400": {$ref: "#/components/responses/badHeader"}
        "503": {$ref: "#/components/responses/unavailable"}
components:
  parameters:
    channel: {name: id, in: path, required: true, schema: {type: string}}
    name: {name: name, in: path, required: true, schema: {type: string}}
  requestBodies:
    text: {required: true, content: {text/plain: {schema: {type: string}}}}
  responses:
    wav: {description: Mono PCM, content: {audio/wav: {schema: {type: string, format: binary}}}}
    range: {description: The range that was asked for, content: {"*/*": {}}}
    badHeader: {description: A bad Host or Range header, content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
    unavailable: {description: The limit is reached or S3 is away, content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}}
  schemas:
    Timing: {type: object, properties: {version: {type: integer}, text: {type: string}, millis: {type: array, items: {type: integer}}}}
