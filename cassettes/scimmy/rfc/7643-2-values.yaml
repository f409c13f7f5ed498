---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"zoë müller-ibáñez","emails":[{"primary":true,"type":"work","value":"sp5mcwxx5wq0w-ada.mail@example.com"}],"externalId":"sp5mcwxx5wq0w-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx5wq0w-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8ca8c993-8f1d-4599-a66f-42a0365b1f8b","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.354Z","lastModified":"2026-12-24T20:43:33.354Z","location":"http://127.0.0.1:37625/scim/v2/Users/8ca8c993-8f1d-4599-a66f-42a0365b1f8b"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
      müller-ibáñez","active":true,"emails":[{"value":"sp5mcwxx5wq0w-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/8ca8c993-8f1d-4599-a66f-42a0365b1f8b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8ca8c993-8f1d-4599-a66f-42a0365b1f8b","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.354Z","lastModified":"2026-12-24T20:43:33.354Z","location":"http://127.0.0.1:37625/scim/v2/Users/8ca8c993-8f1d-4599-a66f-42a0365b1f8b"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
      müller-ibáñez","active":true,"emails":[{"value":"sp5mcwxx5wq0w-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"r&d < ops","emails":[{"primary":true,"type":"work","value":"sp5mcwxdto8o1-ada.mail@example.com"}],"externalId":"sp5mcwxdto8o1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdto8o1-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"300c29bd-6633-429d-af47-253d1d4818cf","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.093Z","lastModified":"2026-12-24T20:43:32.093Z","location":"http://127.0.0.1:37625/scim/v2/Users/300c29bd-6633-429d-af47-253d1d4818cf"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
      < ops","active":true,"emails":[{"value":"sp5mcwxdto8o1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/300c29bd-6633-429d-af47-253d1d4818cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"300c29bd-6633-429d-af47-253d1d4818cf","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.093Z","lastModified":"2026-12-24T20:43:32.093Z","location":"http://127.0.0.1:37625/scim/v2/Users/300c29bd-6633-429d-af47-253d1d4818cf"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
      < ops","active":true,"emails":[{"value":"sp5mcwxdto8o1-ada.mail@example.com","type":"work","primary":true}]}'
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
       "name": {"givenName": "Ada", "familyName": "Quill"}, "emails": [{"value": "sp5mcwxfldo9a-ada.mail@example.com", "type": "work"}]}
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b0c4ae3-255d-4042-a9c7-49258cbc8f95","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.127Z","lastModified":"2026-12-24T20:43:38.127Z","location":"http://127.0.0.1:37625/scim/v2/Users/3b0c4ae3-255d-4042-a9c7-49258cbc8f95"},"userName":"sp5mcwxfldo9a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"emails":[{"value":"sp5mcwxfldo9a-ada.mail@example.com","type":"work"}]}'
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
      {"emails": [{"type": "work", "value": "sp5mcwxfldo9a-ben.mail@example.com"}], "name": {"familyName": "Quill", "givenName": "Ben"},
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7556c242-f39a-48a5-9f76-9cb4b44d7023","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.135Z","lastModified":"2026-12-24T20:43:38.135Z","location":"http://127.0.0.1:37625/scim/v2/Users/7556c242-f39a-48a5-9f76-9cb4b44d7023"},"userName":"sp5mcwxfldo9a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"emails":[{"value":"sp5mcwxfldo9a-ben.mail@example.com","type":"work"}]}'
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
      - rfc.value.any-order
    url: http://127.0.0.1:37625/scim/v2/Users/7556c242-f39a-48a5-9f76-9cb4b44d7023
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7556c242-f39a-48a5-9f76-9cb4b44d7023","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.135Z","lastModified":"2026-12-24T20:43:38.135Z","location":"http://127.0.0.1:37625/scim/v2/Users/7556c242-f39a-48a5-9f76-9cb4b44d7023"},"userName":"sp5mcwxfldo9a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"emails":[{"value":"sp5mcwxfldo9a-ben.mail@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"siobhan o''neill","emails":[{"primary":true,"type":"work","value":"sp5mcwx5li24o-ada.mail@example.com"}],"externalId":"sp5mcwx5li24o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5li24o-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58e66efb-b023-44ac-be4a-c5933e25726a","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.375Z","lastModified":"2026-12-24T20:43:33.375Z","location":"http://127.0.0.1:37625/scim/v2/Users/58e66efb-b023-44ac-be4a-c5933e25726a"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
      o''neill","active":true,"emails":[{"value":"sp5mcwx5li24o-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/58e66efb-b023-44ac-be4a-c5933e25726a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58e66efb-b023-44ac-be4a-c5933e25726a","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.375Z","lastModified":"2026-12-24T20:43:33.375Z","location":"http://127.0.0.1:37625/scim/v2/Users/58e66efb-b023-44ac-be4a-c5933e25726a"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
      o''neill","active":true,"emails":[{"value":"sp5mcwx5li24o-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"corp\\north\\ada","emails":[{"primary":true,"type":"work","value":"sp5mcwxkj2ydq-ada.mail@example.com"}],"externalId":"sp5mcwxkj2ydq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkj2ydq-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b8e2a43-e8a1-4a3c-a985-21c378a5e39b","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.055Z","lastModified":"2026-12-24T20:43:32.055Z","location":"http://127.0.0.1:37625/scim/v2/Users/3b8e2a43-e8a1-4a3c-a985-21c378a5e39b"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3b8e2a43-e8a1-4a3c-a985-21c378a5e39b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3b8e2a43-e8a1-4a3c-a985-21c378a5e39b","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.055Z","lastModified":"2026-12-24T20:43:32.055Z","location":"http://127.0.0.1:37625/scim/v2/Users/3b8e2a43-e8a1-4a3c-a985-21c378a5e39b"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"007","emails":[{"primary":true,"type":"work","value":"sp5mcwxxnow4i-ada.mail@example.com"}],"externalId":"sp5mcwxxnow4i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxnow4i-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8282d3aa-a193-4a48-aa89-cd42c62a9b5e","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.116Z","lastModified":"2026-12-24T20:43:32.116Z","location":"http://127.0.0.1:37625/scim/v2/Users/8282d3aa-a193-4a48-aa89-cd42c62a9b5e"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/8282d3aa-a193-4a48-aa89-cd42c62a9b5e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8282d3aa-a193-4a48-aa89-cd42c62a9b5e","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.116Z","lastModified":"2026-12-24T20:43:32.116Z","location":"http://127.0.0.1:37625/scim/v2/Users/8282d3aa-a193-4a48-aa89-cd42c62a9b5e"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: "{\"active\":true,\"displayName\":\"\U00020BB7田 \U0001F989 ada\",\"emails\":[{\"primary\":true,\"type\":\"work\",\"value\":\"sp5mcwxpqz0gg-ada.mail@example.com\"}],\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"userName\":\"sp5mcwxpqz0gg-ada@example.com\"}"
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"f98e694e-3b7f-453a-b256-dfa4206d7e11\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T20:43:32.034Z\",\"lastModified\":\"2026-12-24T20:43:32.034Z\",\"location\":\"http://127.0.0.1:37625/scim/v2/Users/f98e694e-3b7f-453a-b256-dfa4206d7e11\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
      \U0001F989 ada\",\"active\":true,\"emails\":[{\"value\":\"sp5mcwxpqz0gg-ada.mail@example.com\",\"type\":\"work\",\"primary\":true}]}"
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
    url: http://127.0.0.1:37625/scim/v2/Users/f98e694e-3b7f-453a-b256-dfa4206d7e11
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"f98e694e-3b7f-453a-b256-dfa4206d7e11\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T20:43:32.034Z\",\"lastModified\":\"2026-12-24T20:43:32.034Z\",\"location\":\"http://127.0.0.1:37625/scim/v2/Users/f98e694e-3b7f-453a-b256-dfa4206d7e11\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
      \U0001F989 ada\",\"active\":true,\"emails\":[{\"value\":\"sp5mcwxpqz0gg-ada.mail@example.com\",\"type\":\"work\",\"primary\":true}]}"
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9581f266-1a5a-4a24-be66-c2024fd25a2d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.160Z","lastModified":"2026-12-24T20:43:32.160Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9581f266-1a5a-4a24-be66-c2024fd25a2d"},"displayName":"sp5mcwxwjhklj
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
    url: http://127.0.0.1:37625/scim/v2/Groups/9581f266-1a5a-4a24-be66-c2024fd25a2d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9581f266-1a5a-4a24-be66-c2024fd25a2d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.160Z","lastModified":"2026-12-24T20:43:32.160Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9581f266-1a5a-4a24-be66-c2024fd25a2d"},"displayName":"sp5mcwxwjhklj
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e810214e-cb11-4483-b463-bcd8fa1dd974","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.152Z","lastModified":"2026-12-24T20:43:32.152Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e810214e-cb11-4483-b463-bcd8fa1dd974"},"displayName":"sp5mcwx3rgvdt-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e810214e-cb11-4483-b463-bcd8fa1dd974
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e810214e-cb11-4483-b463-bcd8fa1dd974","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.152Z","lastModified":"2026-12-24T20:43:32.155Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e810214e-cb11-4483-b463-bcd8fa1dd974"},"displayName":"sp5mcwx3rgvdt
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e810214e-cb11-4483-b463-bcd8fa1dd974
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e810214e-cb11-4483-b463-bcd8fa1dd974","meta":{"resourceType":"Group","created":"2026-12-24T20:43:32.152Z","lastModified":"2026-12-24T20:43:32.155Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e810214e-cb11-4483-b463-bcd8fa1dd974"},"displayName":"sp5mcwx3rgvdt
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"3a5c7791-be88-4e10-b8f8-593517354684\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T20:43:31.640Z\",\"lastModified\":\"2026-12-24T20:43:31.640Z\",\"location\":\"http://127.0.0.1:37625/scim/v2/Users/3a5c7791-be88-4e10-b8f8-593517354684\"},\"userName\":\"sp5mcwxhdudkm-ada@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"acc64bda-9303-4b04-b287-297e26e2dbcb\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T20:43:31.644Z\",\"lastModified\":\"2026-12-24T20:43:31.644Z\",\"location\":\"http://127.0.0.1:37625/scim/v2/Users/acc64bda-9303-4b04-b287-297e26e2dbcb\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:37625/scim/v2/Users/acc64bda-9303-4b04-b287-297e26e2dbcb
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"acc64bda-9303-4b04-b287-297e26e2dbcb\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T20:43:31.644Z\",\"lastModified\":\"2026-12-24T20:43:31.644Z\",\"location\":\"http://127.0.0.1:37625/scim/v2/Users/acc64bda-9303-4b04-b287-297e26e2dbcb\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"null","emails":[{"primary":true,"type":"work","value":"sp5mcwxrwa65h-ada.mail@example.com"}],"externalId":"sp5mcwxrwa65h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrwa65h-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb9b677d-a893-4282-a957-7ebb4307e3ee","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.126Z","lastModified":"2026-12-24T20:43:32.126Z","location":"http://127.0.0.1:37625/scim/v2/Users/fb9b677d-a893-4282-a957-7ebb4307e3ee"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/fb9b677d-a893-4282-a957-7ebb4307e3ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb9b677d-a893-4282-a957-7ebb4307e3ee","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.126Z","lastModified":"2026-12-24T20:43:32.126Z","location":"http://127.0.0.1:37625/scim/v2/Users/fb9b677d-a893-4282-a957-7ebb4307e3ee"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Long Quill sp5mcwxw8fyrr","emails":[{"primary":true,"type":"work","value":"sp5mcwxw8fyrr-long.mail@example.com"}],"externalId":"sp5mcwxw8fyrr-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end","name":{"familyName":"Quill","givenName":"Long"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw8fyrr-long@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.long-external-id
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8c0507f-91f8-4f30-b299-973d071c7b38","externalId":"sp5mcwxw8fyrr-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.611Z","lastModified":"2026-12-24T20:43:31.611Z","location":"http://127.0.0.1:37625/scim/v2/Users/e8c0507f-91f8-4f30-b299-973d071c7b38"},"userName":"sp5mcwxw8fyrr-long@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
      Quill sp5mcwxw8fyrr","active":true,"emails":[{"value":"sp5mcwxw8fyrr-long.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.value.long-external-id
    url: http://127.0.0.1:37625/scim/v2/Users/e8c0507f-91f8-4f30-b299-973d071c7b38
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8c0507f-91f8-4f30-b299-973d071c7b38","externalId":"sp5mcwxw8fyrr-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.611Z","lastModified":"2026-12-24T20:43:31.611Z","location":"http://127.0.0.1:37625/scim/v2/Users/e8c0507f-91f8-4f30-b299-973d071c7b38"},"userName":"sp5mcwxw8fyrr-long@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
      Quill sp5mcwxw8fyrr","active":true,"emails":[{"value":"sp5mcwxw8fyrr-long.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyciadw-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.long-group-display-name
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"51566c4a-20f7-4a05-af90-34207cde8a99","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.616Z","lastModified":"2026-12-24T20:43:31.616Z","location":"http://127.0.0.1:37625/scim/v2/Groups/51566c4a-20f7-4a05-af90-34207cde8a99"},"displayName":"sp5mcwxyciadw-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end"}'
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
      - rfc.value.long-group-display-name
    url: http://127.0.0.1:37625/scim/v2/Groups/51566c4a-20f7-4a05-af90-34207cde8a99
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"51566c4a-20f7-4a05-af90-34207cde8a99","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.616Z","lastModified":"2026-12-24T20:43:31.616Z","location":"http://127.0.0.1:37625/scim/v2/Groups/51566c4a-20f7-4a05-af90-34207cde8a99"},"displayName":"sp5mcwxyciadw-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end"}'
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
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj end","emails":[{"primary":true,"type":"work","value":"sp5mcwxa0sohj-ada.mail@example.com"}],"externalId":"sp5mcwxa0sohj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa0sohj-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"632e4aea-f3d4-4cff-bebf-5650ae12b92c","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.136Z","lastModified":"2026-12-24T20:43:32.136Z","location":"http://127.0.0.1:37625/scim/v2/Users/632e4aea-f3d4-4cff-bebf-5650ae12b92c"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj end","active":true,"emails":[{"value":"sp5mcwxa0sohj-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/632e4aea-f3d4-4cff-bebf-5650ae12b92c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"632e4aea-f3d4-4cff-bebf-5650ae12b92c","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.136Z","lastModified":"2026-12-24T20:43:32.136Z","location":"http://127.0.0.1:37625/scim/v2/Users/632e4aea-f3d4-4cff-bebf-5650ae12b92c"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj
      sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj sp5mcwxa0sohj end","active":true,"emails":[{"value":"sp5mcwxa0sohj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Long Quill sp5mcwxcf3e7l","emails":[{"primary":true,"type":"work","value":"sp5mcwxcf3e7l-long.mail@example.com"}],"externalId":"sp5mcwxcf3e7l-long-ext","name":{"familyName":"Quill","givenName":"Long"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcf3e7l-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.long-user-name
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6a7b9d8-baa3-48da-be3f-18c2758a651a","externalId":"sp5mcwxcf3e7l-long-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.607Z","lastModified":"2026-12-24T20:43:31.607Z","location":"http://127.0.0.1:37625/scim/v2/Users/f6a7b9d8-baa3-48da-be3f-18c2758a651a"},"userName":"sp5mcwxcf3e7l-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
      Quill sp5mcwxcf3e7l","active":true,"emails":[{"value":"sp5mcwxcf3e7l-long.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.value.long-user-name
    url: http://127.0.0.1:37625/scim/v2/Users/f6a7b9d8-baa3-48da-be3f-18c2758a651a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6a7b9d8-baa3-48da-be3f-18c2758a651a","externalId":"sp5mcwxcf3e7l-long-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.607Z","lastModified":"2026-12-24T20:43:31.607Z","location":"http://127.0.0.1:37625/scim/v2/Users/f6a7b9d8-baa3-48da-be3f-18c2758a651a"},"userName":"sp5mcwxcf3e7l-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
      Quill sp5mcwxcf3e7l","active":true,"emails":[{"value":"sp5mcwxcf3e7l-long.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"DISPLAYNAME":"ada in capitals sp5mcwxhcfmzq","USERNAME":"sp5mcwxhcfmzq-ada@example.com","active":true,"emails":[{"primary":true,"type":"work","value":"sp5mcwxhcfmzq-ada.mail@example.com"}],"externalId":"sp5mcwxhcfmzq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f321310-95f2-4609-b207-b5630fabfa8d","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.524Z","lastModified":"2026-12-24T20:43:41.524Z","location":"http://127.0.0.1:37625/scim/v2/Users/3f321310-95f2-4609-b207-b5630fabfa8d"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      in capitals sp5mcwxhcfmzq","active":true,"emails":[{"value":"sp5mcwxhcfmzq-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3f321310-95f2-4609-b207-b5630fabfa8d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f321310-95f2-4609-b207-b5630fabfa8d","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.524Z","lastModified":"2026-12-24T20:43:41.524Z","location":"http://127.0.0.1:37625/scim/v2/Users/3f321310-95f2-4609-b207-b5630fabfa8d"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      in capitals sp5mcwxhcfmzq","active":true,"emails":[{"value":"sp5mcwxhcfmzq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"山田 łucja мария نور","emails":[{"primary":true,"type":"work","value":"sp5mcwxgcl92a-ada.mail@example.com"}],"externalId":"sp5mcwxgcl92a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgcl92a-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e618885-c846-4e00-92ee-a99415566926","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.364Z","lastModified":"2026-12-24T20:43:33.364Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e618885-c846-4e00-92ee-a99415566926"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
      łucja мария نور","active":true,"emails":[{"value":"sp5mcwxgcl92a-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/2e618885-c846-4e00-92ee-a99415566926
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e618885-c846-4e00-92ee-a99415566926","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.364Z","lastModified":"2026-12-24T20:43:33.364Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e618885-c846-4e00-92ee-a99415566926"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
      łucja мария نور","active":true,"emails":[{"value":"sp5mcwxgcl92a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"c++ 100%25 a%20b","emails":[{"primary":true,"type":"work","value":"sp5mcwxbii11h-ada.mail@example.com"}],"externalId":"sp5mcwxbii11h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbii11h-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2dca8405-df8c-4acb-a696-4601d5c48adc","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.081Z","lastModified":"2026-12-24T20:43:32.081Z","location":"http://127.0.0.1:37625/scim/v2/Users/2dca8405-df8c-4acb-a696-4601d5c48adc"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
      100%25 a%20b","active":true,"emails":[{"value":"sp5mcwxbii11h-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/2dca8405-df8c-4acb-a696-4601d5c48adc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2dca8405-df8c-4acb-a696-4601d5c48adc","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.081Z","lastModified":"2026-12-24T20:43:32.081Z","location":"http://127.0.0.1:37625/scim/v2/Users/2dca8405-df8c-4acb-a696-4601d5c48adc"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
      100%25 a%20b","active":true,"emails":[{"value":"sp5mcwxbii11h-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada \"the owl\" quill","emails":[{"primary":true,"type":"work","value":"sp5mcwxxdklq7-ada.mail@example.com"}],"externalId":"sp5mcwxxdklq7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxdklq7-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a290bdd7-d9d9-4900-a742-9f4b551569ad","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.042Z","lastModified":"2026-12-24T20:43:32.042Z","location":"http://127.0.0.1:37625/scim/v2/Users/a290bdd7-d9d9-4900-a742-9f4b551569ad"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      \"the owl\" quill","active":true,"emails":[{"value":"sp5mcwxxdklq7-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/a290bdd7-d9d9-4900-a742-9f4b551569ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a290bdd7-d9d9-4900-a742-9f4b551569ad","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.042Z","lastModified":"2026-12-24T20:43:32.042Z","location":"http://127.0.0.1:37625/scim/v2/Users/a290bdd7-d9d9-4900-a742-9f4b551569ad"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      \"the owl\" quill","active":true,"emails":[{"value":"sp5mcwxxdklq7-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2kn6bi","emails":[{"primary":true,"type":"work","value":"sp5mcwx2kn6bi-ada.mail@example.com"}],"externalId":"sp5mcwx2kn6bi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2kn6bi-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2675b70c-b88c-42d6-bca3-29f4a5620721","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.158Z","lastModified":"2026-12-24T20:43:40.158Z","location":"http://127.0.0.1:37625/scim/v2/Users/2675b70c-b88c-42d6-bca3-29f4a5620721"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2kn6bi","active":true,"emails":[{"value":"sp5mcwx2kn6bi-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:37625/scim/v2/Users/2675b70c-b88c-42d6-bca3-29f4a5620721
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2675b70c-b88c-42d6-bca3-29f4a5620721","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.158Z","lastModified":"2026-12-24T20:43:40.168Z","location":"http://127.0.0.1:37625/scim/v2/Users/2675b70c-b88c-42d6-bca3-29f4a5620721"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/2675b70c-b88c-42d6-bca3-29f4a5620721
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2675b70c-b88c-42d6-bca3-29f4a5620721","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.158Z","lastModified":"2026-12-24T20:43:40.168Z","location":"http://127.0.0.1:37625/scim/v2/Users/2675b70c-b88c-42d6-bca3-29f4a5620721"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsz79ob","emails":[{"primary":true,"type":"work","value":"sp5mcwxsz79ob-ada.mail@example.com"}],"externalId":"sp5mcwxsz79ob-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsz79ob-zoë@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f1d9ca-e5a3-4290-8171-bc308472b096","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.169Z","lastModified":"2026-12-24T20:43:32.169Z","location":"http://127.0.0.1:37625/scim/v2/Users/64f1d9ca-e5a3-4290-8171-bc308472b096"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsz79ob","active":true,"emails":[{"value":"sp5mcwxsz79ob-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/64f1d9ca-e5a3-4290-8171-bc308472b096
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64f1d9ca-e5a3-4290-8171-bc308472b096","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.169Z","lastModified":"2026-12-24T20:43:32.169Z","location":"http://127.0.0.1:37625/scim/v2/Users/64f1d9ca-e5a3-4290-8171-bc308472b096"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsz79ob","active":true,"emails":[{"value":"sp5mcwxsz79ob-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx20qz1l","emails":[{"primary":true,"type":"work","value":"sp5mcwx20qz1l-ada.mail@example.com"}],"externalId":"sp5mcwx20qz1l-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx20qz1l-handle"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95c722b2-8587-4a02-8b16-c833150605dd","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.626Z","lastModified":"2026-12-24T20:43:31.626Z","location":"http://127.0.0.1:37625/scim/v2/Users/95c722b2-8587-4a02-8b16-c833150605dd"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx20qz1l","active":true,"emails":[{"value":"sp5mcwx20qz1l-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/95c722b2-8587-4a02-8b16-c833150605dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95c722b2-8587-4a02-8b16-c833150605dd","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.626Z","lastModified":"2026-12-24T20:43:31.626Z","location":"http://127.0.0.1:37625/scim/v2/Users/95c722b2-8587-4a02-8b16-c833150605dd"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx20qz1l","active":true,"emails":[{"value":"sp5mcwx20qz1l-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxor9uqh","emails":[{"primary":true,"type":"work","value":"sp5mcwxor9uqh-ada.mail@example.com"}],"externalId":"sp5mcwxor9uqh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxor9uqh-o''neill+hr@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"94d6bc6a-7c31-42f9-a172-c5eb368e62f9","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.164Z","lastModified":"2026-12-24T20:43:32.164Z","location":"http://127.0.0.1:37625/scim/v2/Users/94d6bc6a-7c31-42f9-a172-c5eb368e62f9"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor9uqh","active":true,"emails":[{"value":"sp5mcwxor9uqh-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/94d6bc6a-7c31-42f9-a172-c5eb368e62f9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"94d6bc6a-7c31-42f9-a172-c5eb368e62f9","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.164Z","lastModified":"2026-12-24T20:43:32.164Z","location":"http://127.0.0.1:37625/scim/v2/Users/94d6bc6a-7c31-42f9-a172-c5eb368e62f9"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor9uqh","active":true,"emails":[{"value":"sp5mcwxor9uqh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxcu55ys","emails":[{"primary":true,"type":"work","value":"sp5mcwxcu55ys-old.mail@example.com"}],"externalId":"sp5mcwxcu55ys-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcu55ys-old@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"27b1d9b5-b982-4455-8fe5-9fc6c000356f","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.141Z","lastModified":"2026-12-24T20:43:32.141Z","location":"http://127.0.0.1:37625/scim/v2/Users/27b1d9b5-b982-4455-8fe5-9fc6c000356f"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxcu55ys","active":true,"emails":[{"value":"sp5mcwxcu55ys-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxcu55ys l''équipe 東京","emails":[{"primary":true,"type":"work","value":"sp5mcwxcu55ys-old.mail@example.com"}],"externalId":"sp5mcwxcu55ys-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcu55ys-old@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/27b1d9b5-b982-4455-8fe5-9fc6c000356f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"27b1d9b5-b982-4455-8fe5-9fc6c000356f","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.141Z","lastModified":"2026-12-24T20:43:32.144Z","location":"http://127.0.0.1:37625/scim/v2/Users/27b1d9b5-b982-4455-8fe5-9fc6c000356f"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
      l''équipe 東京","active":true,"emails":[{"value":"sp5mcwxcu55ys-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/27b1d9b5-b982-4455-8fe5-9fc6c000356f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"27b1d9b5-b982-4455-8fe5-9fc6c000356f","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.141Z","lastModified":"2026-12-24T20:43:32.144Z","location":"http://127.0.0.1:37625/scim/v2/Users/27b1d9b5-b982-4455-8fe5-9fc6c000356f"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
      l''équipe 東京","active":true,"emails":[{"value":"sp5mcwxcu55ys-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
