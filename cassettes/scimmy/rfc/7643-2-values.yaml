---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"zoë müller-ibáñez","emails":[{"primary":true,"type":"work","value":"sp5mcwxx5wq0w-ada@example.com"}],"externalId":"sp5mcwxx5wq0w-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx5wq0w-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.accents
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29e38d68-eb1d-4ec6-a6cd-8d5699a461dd","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.109Z","lastModified":"2026-12-20T06:34:47.109Z","location":"http://127.0.0.1:38319/scim/v2/Users/29e38d68-eb1d-4ec6-a6cd-8d5699a461dd"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
      müller-ibáñez","active":true,"emails":[{"value":"sp5mcwxx5wq0w-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.accents
    url: http://127.0.0.1:38319/scim/v2/Users/29e38d68-eb1d-4ec6-a6cd-8d5699a461dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29e38d68-eb1d-4ec6-a6cd-8d5699a461dd","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.109Z","lastModified":"2026-12-20T06:34:47.109Z","location":"http://127.0.0.1:38319/scim/v2/Users/29e38d68-eb1d-4ec6-a6cd-8d5699a461dd"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
      müller-ibáñez","active":true,"emails":[{"value":"sp5mcwxx5wq0w-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"r&d < ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxdto8o1-ada@example.com"}],"externalId":"sp5mcwxdto8o1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdto8o1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.ampersand
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"679b3c11-42c8-4b6f-baf7-8960fe7542c9","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.378Z","lastModified":"2026-12-20T06:34:42.378Z","location":"http://127.0.0.1:38319/scim/v2/Users/679b3c11-42c8-4b6f-baf7-8960fe7542c9"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
      < ops","active":true,"emails":[{"value":"sp5mcwxdto8o1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.ampersand
    url: http://127.0.0.1:38319/scim/v2/Users/679b3c11-42c8-4b6f-baf7-8960fe7542c9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"679b3c11-42c8-4b6f-baf7-8960fe7542c9","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.378Z","lastModified":"2026-12-20T06:34:42.378Z","location":"http://127.0.0.1:38319/scim/v2/Users/679b3c11-42c8-4b6f-baf7-8960fe7542c9"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
      < ops","active":true,"emails":[{"value":"sp5mcwxdto8o1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: |-
      {"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName": "sp5mcwxfldo9a-ada@example.com",
       "name": {"givenName": "Ada", "familyName": "Quill"}, "emails": [{"value": "sp5mcwxfldo9a-ada@example.com", "type": "work"}]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.any-order
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bce763a6-a2f8-4453-b3dc-cd41a81afce9","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.310Z","lastModified":"2026-12-20T06:34:42.310Z","location":"http://127.0.0.1:38319/scim/v2/Users/bce763a6-a2f8-4453-b3dc-cd41a81afce9"},"userName":"sp5mcwxfldo9a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"emails":[{"value":"sp5mcwxfldo9a-ada@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: |-
      {"emails": [{"type": "work", "value": "sp5mcwxfldo9a-ben@example.com"}], "name": {"familyName": "Quill", "givenName": "Ben"},
       "userName": "sp5mcwxfldo9a-ben@example.com", "schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"]}
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.any-order
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7cd94e8-9d16-43a8-a5e8-c525ad898fed","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.353Z","lastModified":"2026-12-20T06:34:42.353Z","location":"http://127.0.0.1:38319/scim/v2/Users/f7cd94e8-9d16-43a8-a5e8-c525ad898fed"},"userName":"sp5mcwxfldo9a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"emails":[{"value":"sp5mcwxfldo9a-ben@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"siobhan o''neill","emails":[{"primary":true,"type":"work","value":"sp5mcwx5li24o-ada@example.com"}],"externalId":"sp5mcwx5li24o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5li24o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.apostrophe
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d42fbeeb-da2e-4a20-b2f4-a541642cc39c","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.112Z","lastModified":"2026-12-20T06:34:47.112Z","location":"http://127.0.0.1:38319/scim/v2/Users/d42fbeeb-da2e-4a20-b2f4-a541642cc39c"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
      o''neill","active":true,"emails":[{"value":"sp5mcwx5li24o-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.apostrophe
    url: http://127.0.0.1:38319/scim/v2/Users/d42fbeeb-da2e-4a20-b2f4-a541642cc39c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d42fbeeb-da2e-4a20-b2f4-a541642cc39c","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.112Z","lastModified":"2026-12-20T06:34:47.112Z","location":"http://127.0.0.1:38319/scim/v2/Users/d42fbeeb-da2e-4a20-b2f4-a541642cc39c"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
      o''neill","active":true,"emails":[{"value":"sp5mcwx5li24o-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"corp\\north\\ada","emails":[{"primary":true,"type":"work","value":"sp5mcwxkj2ydq-ada@example.com"}],"externalId":"sp5mcwxkj2ydq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkj2ydq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.backslashes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc534a03-db8c-4f5c-add1-e538f92db265","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.378Z","lastModified":"2026-12-20T06:34:42.378Z","location":"http://127.0.0.1:38319/scim/v2/Users/bc534a03-db8c-4f5c-add1-e538f92db265"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.backslashes
    url: http://127.0.0.1:38319/scim/v2/Users/bc534a03-db8c-4f5c-add1-e538f92db265
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc534a03-db8c-4f5c-add1-e538f92db265","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.378Z","lastModified":"2026-12-20T06:34:42.378Z","location":"http://127.0.0.1:38319/scim/v2/Users/bc534a03-db8c-4f5c-add1-e538f92db265"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"007","emails":[{"primary":true,"type":"work","value":"sp5mcwxxnow4i-ada@example.com"}],"externalId":"sp5mcwxxnow4i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxnow4i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.digits
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c0ed21c-93c0-4e30-aa4c-1872ced43cf5","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.429Z","lastModified":"2026-12-20T06:34:42.429Z","location":"http://127.0.0.1:38319/scim/v2/Users/0c0ed21c-93c0-4e30-aa4c-1872ced43cf5"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.digits
    url: http://127.0.0.1:38319/scim/v2/Users/0c0ed21c-93c0-4e30-aa4c-1872ced43cf5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c0ed21c-93c0-4e30-aa4c-1872ced43cf5","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.429Z","lastModified":"2026-12-20T06:34:42.429Z","location":"http://127.0.0.1:38319/scim/v2/Users/0c0ed21c-93c0-4e30-aa4c-1872ced43cf5"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: "{\"active\":true,\"displayName\":\"\U00020BB7田 \U0001F989 ada\",\"emails\":[{\"primary\":true,\"type\":\"work\",\"value\":\"sp5mcwxpqz0gg-ada@example.com\"}],\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"userName\":\"sp5mcwxpqz0gg-ada@example.com\"}"
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.emoji
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"c7b9dd98-7152-483d-9d88-373a8051f280\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:34:42.354Z\",\"lastModified\":\"2026-12-20T06:34:42.354Z\",\"location\":\"http://127.0.0.1:38319/scim/v2/Users/c7b9dd98-7152-483d-9d88-373a8051f280\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
      \U0001F989 ada\",\"active\":true,\"emails\":[{\"value\":\"sp5mcwxpqz0gg-ada@example.com\",\"type\":\"work\",\"primary\":true}]}"
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.emoji
    url: http://127.0.0.1:38319/scim/v2/Users/c7b9dd98-7152-483d-9d88-373a8051f280
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"c7b9dd98-7152-483d-9d88-373a8051f280\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:34:42.354Z\",\"lastModified\":\"2026-12-20T06:34:42.354Z\",\"location\":\"http://127.0.0.1:38319/scim/v2/Users/c7b9dd98-7152-483d-9d88-373a8051f280\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
      \U0001F989 ada\",\"active\":true,\"emails\":[{\"value\":\"sp5mcwxpqz0gg-ada@example.com\",\"type\":\"work\",\"primary\":true}]}"
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxwjhklj r&d / \"c++\" (50%25)","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-name
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4bed96ae-6263-46b7-8e30-5dacc5967371","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.445Z","lastModified":"2026-12-20T06:34:42.445Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4bed96ae-6263-46b7-8e30-5dacc5967371"},"displayName":"sp5mcwxwjhklj
      r&d / \"c++\" (50%25)"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-name
    url: http://127.0.0.1:38319/scim/v2/Groups/4bed96ae-6263-46b7-8e30-5dacc5967371
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4bed96ae-6263-46b7-8e30-5dacc5967371","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.445Z","lastModified":"2026-12-20T06:34:42.445Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4bed96ae-6263-46b7-8e30-5dacc5967371"},"displayName":"sp5mcwxwjhklj
      r&d / \"c++\" (50%25)"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3rgvdt-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-put
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"db0130d5-c80f-438e-aa92-e78f0162d76c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.431Z","lastModified":"2026-12-20T06:34:42.431Z","location":"http://127.0.0.1:38319/scim/v2/Groups/db0130d5-c80f-438e-aa92-e78f0162d76c"},"displayName":"sp5mcwx3rgvdt-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-put
    url: http://127.0.0.1:38319/scim/v2/Groups/db0130d5-c80f-438e-aa92-e78f0162d76c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"db0130d5-c80f-438e-aa92-e78f0162d76c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.431Z","lastModified":"2026-12-20T06:34:42.431Z","location":"http://127.0.0.1:38319/scim/v2/Groups/db0130d5-c80f-438e-aa92-e78f0162d76c"},"displayName":"sp5mcwx3rgvdt-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx3rgvdt l''équipe 東京","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-put
    url: http://127.0.0.1:38319/scim/v2/Groups/db0130d5-c80f-438e-aa92-e78f0162d76c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"db0130d5-c80f-438e-aa92-e78f0162d76c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.431Z","lastModified":"2026-12-20T06:34:42.605Z","location":"http://127.0.0.1:38319/scim/v2/Groups/db0130d5-c80f-438e-aa92-e78f0162d76c"},"displayName":"sp5mcwx3rgvdt
      l''équipe 東京"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.group-text-in-put
    url: http://127.0.0.1:38319/scim/v2/Groups/db0130d5-c80f-438e-aa92-e78f0162d76c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"db0130d5-c80f-438e-aa92-e78f0162d76c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.431Z","lastModified":"2026-12-20T06:34:42.605Z","location":"http://127.0.0.1:38319/scim/v2/Groups/db0130d5-c80f-438e-aa92-e78f0162d76c"},"displayName":"sp5mcwx3rgvdt
      l''équipe 東京"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: "{\"schemas\": [\"urn:ietf:params:scim:schemas:core:2.0:User\"], \"userName\":
      \"sp5mcwxhdudkm-ada@example.com\", \"displayName\": \"zoë/\U0001F989\"}"
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.json-escapes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"ef04c39b-0481-41af-b1e5-53c1dd0c75f5\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:34:41.053Z\",\"lastModified\":\"2026-12-20T06:34:41.053Z\",\"location\":\"http://127.0.0.1:38319/scim/v2/Users/ef04c39b-0481-41af-b1e5-53c1dd0c75f5\"},\"userName\":\"sp5mcwxhdudkm-ada@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:schemas:core:2.0:User"], "userName":
      "sp5mcwxhdudkm-ben@example.com", "displayName": "zo\u00eb\/\ud83e\udd89"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.json-escapes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"0d95f4cd-db34-426e-9f0f-9e4225e3a388\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:34:41.092Z\",\"lastModified\":\"2026-12-20T06:34:41.092Z\",\"location\":\"http://127.0.0.1:38319/scim/v2/Users/0d95f4cd-db34-426e-9f0f-9e4225e3a388\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.json-escapes
    url: http://127.0.0.1:38319/scim/v2/Users/0d95f4cd-db34-426e-9f0f-9e4225e3a388
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"0d95f4cd-db34-426e-9f0f-9e4225e3a388\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:34:41.092Z\",\"lastModified\":\"2026-12-20T06:34:41.092Z\",\"location\":\"http://127.0.0.1:38319/scim/v2/Users/0d95f4cd-db34-426e-9f0f-9e4225e3a388\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"null","emails":[{"primary":true,"type":"work","value":"sp5mcwxrwa65h-ada@example.com"}],"externalId":"sp5mcwxrwa65h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrwa65h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.keyword
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd5d6ca1-7a4c-47f8-bf41-355daab80a96","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.364Z","lastModified":"2026-12-20T06:34:42.364Z","location":"http://127.0.0.1:38319/scim/v2/Users/fd5d6ca1-7a4c-47f8-bf41-355daab80a96"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.keyword
    url: http://127.0.0.1:38319/scim/v2/Users/fd5d6ca1-7a4c-47f8-bf41-355daab80a96
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd5d6ca1-7a4c-47f8-bf41-355daab80a96","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.364Z","lastModified":"2026-12-20T06:34:42.364Z","location":"http://127.0.0.1:38319/scim/v2/Users/fd5d6ca1-7a4c-47f8-bf41-355daab80a96"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj end","emails":[{"primary":true,"type":"work","value":"sp5mcwxa0sohj-ada@example.com"}],"externalId":"sp5mcwxa0sohj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa0sohj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.long-text
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"562d4479-ff55-4e7d-a268-6e0ca738de8b","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.382Z","lastModified":"2026-12-20T06:34:42.382Z","location":"http://127.0.0.1:38319/scim/v2/Users/562d4479-ff55-4e7d-a268-6e0ca738de8b"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj end","active":true,"emails":[{"value":"sp5mcwxa0sohj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.long-text
    url: http://127.0.0.1:38319/scim/v2/Users/562d4479-ff55-4e7d-a268-6e0ca738de8b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"562d4479-ff55-4e7d-a268-6e0ca738de8b","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.382Z","lastModified":"2026-12-20T06:34:42.382Z","location":"http://127.0.0.1:38319/scim/v2/Users/562d4479-ff55-4e7d-a268-6e0ca738de8b"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj end","active":true,"emails":[{"value":"sp5mcwxa0sohj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"USERNAME":"sp5mcwxhcfmzq-ada@example.com","active":true,"displayname":"ada
      in lower case sp5mcwxhcfmzq","emails":[{"primary":true,"type":"work","value":"sp5mcwxhcfmzq-ada@example.com"}],"externalId":"sp5mcwxhcfmzq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.names-in-any-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37f04ee4-2464-4b19-b960-8d4c155ae3dd","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.107Z","lastModified":"2026-12-20T06:34:47.107Z","location":"http://127.0.0.1:38319/scim/v2/Users/37f04ee4-2464-4b19-b960-8d4c155ae3dd"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      in lower case sp5mcwxhcfmzq","active":true,"emails":[{"value":"sp5mcwxhcfmzq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.names-in-any-case
    url: http://127.0.0.1:38319/scim/v2/Users/37f04ee4-2464-4b19-b960-8d4c155ae3dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37f04ee4-2464-4b19-b960-8d4c155ae3dd","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.107Z","lastModified":"2026-12-20T06:34:47.107Z","location":"http://127.0.0.1:38319/scim/v2/Users/37f04ee4-2464-4b19-b960-8d4c155ae3dd"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      in lower case sp5mcwxhcfmzq","active":true,"emails":[{"value":"sp5mcwxhcfmzq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"山田 łucja мария نور","emails":[{"primary":true,"type":"work","value":"sp5mcwxgcl92a-ada@example.com"}],"externalId":"sp5mcwxgcl92a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgcl92a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.other-scripts
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eebf089e-2a3b-4a78-9c0d-d20e624d149b","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.110Z","lastModified":"2026-12-20T06:34:47.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/eebf089e-2a3b-4a78-9c0d-d20e624d149b"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
      łucja мария نور","active":true,"emails":[{"value":"sp5mcwxgcl92a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.other-scripts
    url: http://127.0.0.1:38319/scim/v2/Users/eebf089e-2a3b-4a78-9c0d-d20e624d149b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eebf089e-2a3b-4a78-9c0d-d20e624d149b","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.110Z","lastModified":"2026-12-20T06:34:47.110Z","location":"http://127.0.0.1:38319/scim/v2/Users/eebf089e-2a3b-4a78-9c0d-d20e624d149b"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
      łucja мария نور","active":true,"emails":[{"value":"sp5mcwxgcl92a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"c++ 100%25 a%20b","emails":[{"primary":true,"type":"work","value":"sp5mcwxbii11h-ada@example.com"}],"externalId":"sp5mcwxbii11h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbii11h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.plus-and-percent
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c9e6a44-6a77-482f-9f4d-bab57ee2869d","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.365Z","lastModified":"2026-12-20T06:34:42.365Z","location":"http://127.0.0.1:38319/scim/v2/Users/5c9e6a44-6a77-482f-9f4d-bab57ee2869d"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
      100%25 a%20b","active":true,"emails":[{"value":"sp5mcwxbii11h-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.plus-and-percent
    url: http://127.0.0.1:38319/scim/v2/Users/5c9e6a44-6a77-482f-9f4d-bab57ee2869d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c9e6a44-6a77-482f-9f4d-bab57ee2869d","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.365Z","lastModified":"2026-12-20T06:34:42.365Z","location":"http://127.0.0.1:38319/scim/v2/Users/5c9e6a44-6a77-482f-9f4d-bab57ee2869d"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
      100%25 a%20b","active":true,"emails":[{"value":"sp5mcwxbii11h-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada \"the owl\" quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxxdklq7-ada@example.com"}],"externalId":"sp5mcwxxdklq7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxdklq7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.quotes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7f5b99d-8232-4bd8-b4ac-843444be864f","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.355Z","lastModified":"2026-12-20T06:34:42.355Z","location":"http://127.0.0.1:38319/scim/v2/Users/c7f5b99d-8232-4bd8-b4ac-843444be864f"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      \"the owl\" quill","active":true,"emails":[{"value":"sp5mcwxxdklq7-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.quotes
    url: http://127.0.0.1:38319/scim/v2/Users/c7f5b99d-8232-4bd8-b4ac-843444be864f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7f5b99d-8232-4bd8-b4ac-843444be864f","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.355Z","lastModified":"2026-12-20T06:34:42.355Z","location":"http://127.0.0.1:38319/scim/v2/Users/c7f5b99d-8232-4bd8-b4ac-843444be864f"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      \"the owl\" quill","active":true,"emails":[{"value":"sp5mcwxxdklq7-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2kn6bi","emails":[{"primary":true,"type":"work","value":"sp5mcwx2kn6bi-ada@example.com"}],"externalId":"sp5mcwx2kn6bi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2kn6bi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.sub-attribute-names-in-any-case
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c24a8703-b58e-4855-81fc-d2164d968a0a","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.338Z","lastModified":"2026-12-20T06:34:42.338Z","location":"http://127.0.0.1:38319/scim/v2/Users/c24a8703-b58e-4855-81fc-d2164d968a0a"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2kn6bi","active":true,"emails":[{"value":"sp5mcwx2kn6bi-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.sub-attribute-names-in-any-case
    url: http://127.0.0.1:38319/scim/v2/Users/c24a8703-b58e-4855-81fc-d2164d968a0a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c24a8703-b58e-4855-81fc-d2164d968a0a","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.338Z","lastModified":"2026-12-20T06:34:42.338Z","location":"http://127.0.0.1:38319/scim/v2/Users/c24a8703-b58e-4855-81fc-d2164d968a0a"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2kn6bi","active":true,"emails":[{"value":"sp5mcwx2kn6bi-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2kn6bi","emails":[{"PRIMARY":true,"Type":"work","VALUE":"sp5mcwx2kn6bi-new@example.com"}],"externalId":"sp5mcwx2kn6bi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2kn6bi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.sub-attribute-names-in-any-case
    url: http://127.0.0.1:38319/scim/v2/Users/c24a8703-b58e-4855-81fc-d2164d968a0a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c24a8703-b58e-4855-81fc-d2164d968a0a","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.338Z","lastModified":"2026-12-20T06:34:42.552Z","location":"http://127.0.0.1:38319/scim/v2/Users/c24a8703-b58e-4855-81fc-d2164d968a0a"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2kn6bi","active":true,"emails":[{"value":"sp5mcwx2kn6bi-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.sub-attribute-names-in-any-case
    url: http://127.0.0.1:38319/scim/v2/Users/c24a8703-b58e-4855-81fc-d2164d968a0a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c24a8703-b58e-4855-81fc-d2164d968a0a","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.338Z","lastModified":"2026-12-20T06:34:42.552Z","location":"http://127.0.0.1:38319/scim/v2/Users/c24a8703-b58e-4855-81fc-d2164d968a0a"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2kn6bi","active":true,"emails":[{"value":"sp5mcwx2kn6bi-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsz79ob","emails":[{"primary":true,"type":"work","value":"sp5mcwxsz79ob-ada@example.com"}],"externalId":"sp5mcwxsz79ob-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsz79ob-zoë@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-name-accents
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"035f0b69-7a10-4bfe-8c40-1dfff20072b3","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.456Z","lastModified":"2026-12-20T06:34:42.456Z","location":"http://127.0.0.1:38319/scim/v2/Users/035f0b69-7a10-4bfe-8c40-1dfff20072b3"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsz79ob","active":true,"emails":[{"value":"sp5mcwxsz79ob-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-name-accents
    url: http://127.0.0.1:38319/scim/v2/Users/035f0b69-7a10-4bfe-8c40-1dfff20072b3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"035f0b69-7a10-4bfe-8c40-1dfff20072b3","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.456Z","lastModified":"2026-12-20T06:34:42.456Z","location":"http://127.0.0.1:38319/scim/v2/Users/035f0b69-7a10-4bfe-8c40-1dfff20072b3"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsz79ob","active":true,"emails":[{"value":"sp5mcwxsz79ob-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx20qz1l","emails":[{"primary":true,"type":"work","value":"sp5mcwx20qz1l-ada@example.com"}],"externalId":"sp5mcwx20qz1l-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx20qz1l-handle"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-name-handle
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7728212-568f-447e-a077-b9f90e33721a","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.592Z","lastModified":"2026-12-20T06:34:42.592Z","location":"http://127.0.0.1:38319/scim/v2/Users/a7728212-568f-447e-a077-b9f90e33721a"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx20qz1l","active":true,"emails":[{"value":"sp5mcwx20qz1l-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-name-handle
    url: http://127.0.0.1:38319/scim/v2/Users/a7728212-568f-447e-a077-b9f90e33721a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7728212-568f-447e-a077-b9f90e33721a","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.592Z","lastModified":"2026-12-20T06:34:42.592Z","location":"http://127.0.0.1:38319/scim/v2/Users/a7728212-568f-447e-a077-b9f90e33721a"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx20qz1l","active":true,"emails":[{"value":"sp5mcwx20qz1l-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxor9uqh","emails":[{"primary":true,"type":"work","value":"sp5mcwxor9uqh-ada@example.com"}],"externalId":"sp5mcwxor9uqh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxor9uqh-o''neill+hr@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-name-punctuation
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"803e3f92-15fa-40b3-9c4c-465fdcc4a778","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.446Z","lastModified":"2026-12-20T06:34:42.446Z","location":"http://127.0.0.1:38319/scim/v2/Users/803e3f92-15fa-40b3-9c4c-465fdcc4a778"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor9uqh","active":true,"emails":[{"value":"sp5mcwxor9uqh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-name-punctuation
    url: http://127.0.0.1:38319/scim/v2/Users/803e3f92-15fa-40b3-9c4c-465fdcc4a778
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"803e3f92-15fa-40b3-9c4c-465fdcc4a778","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.446Z","lastModified":"2026-12-20T06:34:42.446Z","location":"http://127.0.0.1:38319/scim/v2/Users/803e3f92-15fa-40b3-9c4c-465fdcc4a778"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor9uqh","active":true,"emails":[{"value":"sp5mcwxor9uqh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxcu55ys","emails":[{"primary":true,"type":"work","value":"sp5mcwxcu55ys-old@example.com"}],"externalId":"sp5mcwxcu55ys-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcu55ys-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-put
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76116347-32c0-4ea9-942a-191fd6226078","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.386Z","lastModified":"2026-12-20T06:34:42.386Z","location":"http://127.0.0.1:38319/scim/v2/Users/76116347-32c0-4ea9-942a-191fd6226078"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxcu55ys","active":true,"emails":[{"value":"sp5mcwxcu55ys-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-put
    url: http://127.0.0.1:38319/scim/v2/Users/76116347-32c0-4ea9-942a-191fd6226078
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76116347-32c0-4ea9-942a-191fd6226078","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.386Z","lastModified":"2026-12-20T06:34:42.386Z","location":"http://127.0.0.1:38319/scim/v2/Users/76116347-32c0-4ea9-942a-191fd6226078"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxcu55ys","active":true,"emails":[{"value":"sp5mcwxcu55ys-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxcu55ys l''équipe 東京","emails":[{"primary":true,"type":"work","value":"sp5mcwxcu55ys-old@example.com"}],"externalId":"sp5mcwxcu55ys-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcu55ys-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-put
    url: http://127.0.0.1:38319/scim/v2/Users/76116347-32c0-4ea9-942a-191fd6226078
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76116347-32c0-4ea9-942a-191fd6226078","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.386Z","lastModified":"2026-12-20T06:34:42.451Z","location":"http://127.0.0.1:38319/scim/v2/Users/76116347-32c0-4ea9-942a-191fd6226078"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
      l''équipe 東京","active":true,"emails":[{"value":"sp5mcwxcu55ys-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: ""
    form: {}
    headers:
      Accept:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.user-text-in-put
    url: http://127.0.0.1:38319/scim/v2/Users/76116347-32c0-4ea9-942a-191fd6226078
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76116347-32c0-4ea9-942a-191fd6226078","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.386Z","lastModified":"2026-12-20T06:34:42.451Z","location":"http://127.0.0.1:38319/scim/v2/Users/76116347-32c0-4ea9-942a-191fd6226078"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
      l''équipe 東京","active":true,"emails":[{"value":"sp5mcwxcu55ys-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
