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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4762f0f8-41da-4cd2-91f1-00ddbbcaa95e","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.564Z","lastModified":"2026-12-24T19:52:45.564Z","location":"http://127.0.0.1:38545/scim/v2/Users/4762f0f8-41da-4cd2-91f1-00ddbbcaa95e"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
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
    url: http://127.0.0.1:38545/scim/v2/Users/4762f0f8-41da-4cd2-91f1-00ddbbcaa95e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4762f0f8-41da-4cd2-91f1-00ddbbcaa95e","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.564Z","lastModified":"2026-12-24T19:52:45.564Z","location":"http://127.0.0.1:38545/scim/v2/Users/4762f0f8-41da-4cd2-91f1-00ddbbcaa95e"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9e1262f-8383-4142-99ff-a987972acae0","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.432Z","lastModified":"2026-12-24T19:52:42.432Z","location":"http://127.0.0.1:38545/scim/v2/Users/e9e1262f-8383-4142-99ff-a987972acae0"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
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
    url: http://127.0.0.1:38545/scim/v2/Users/e9e1262f-8383-4142-99ff-a987972acae0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9e1262f-8383-4142-99ff-a987972acae0","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.432Z","lastModified":"2026-12-24T19:52:42.432Z","location":"http://127.0.0.1:38545/scim/v2/Users/e9e1262f-8383-4142-99ff-a987972acae0"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c1cb32e-95cf-403a-ba6e-b2287c5f90b3","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.354Z","lastModified":"2026-12-24T19:52:56.354Z","location":"http://127.0.0.1:38545/scim/v2/Users/4c1cb32e-95cf-403a-ba6e-b2287c5f90b3"},"userName":"sp5mcwxfldo9a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"emails":[{"value":"sp5mcwxfldo9a-ada.mail@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8184934f-1c5c-499d-8930-b2ef854abe6d","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.371Z","lastModified":"2026-12-24T19:52:56.371Z","location":"http://127.0.0.1:38545/scim/v2/Users/8184934f-1c5c-499d-8930-b2ef854abe6d"},"userName":"sp5mcwxfldo9a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"emails":[{"value":"sp5mcwxfldo9a-ben.mail@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/8184934f-1c5c-499d-8930-b2ef854abe6d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8184934f-1c5c-499d-8930-b2ef854abe6d","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.371Z","lastModified":"2026-12-24T19:52:56.371Z","location":"http://127.0.0.1:38545/scim/v2/Users/8184934f-1c5c-499d-8930-b2ef854abe6d"},"userName":"sp5mcwxfldo9a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"emails":[{"value":"sp5mcwxfldo9a-ben.mail@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78e8781d-e454-486c-b702-bf84d539071e","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.596Z","lastModified":"2026-12-24T19:52:45.596Z","location":"http://127.0.0.1:38545/scim/v2/Users/78e8781d-e454-486c-b702-bf84d539071e"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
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
    url: http://127.0.0.1:38545/scim/v2/Users/78e8781d-e454-486c-b702-bf84d539071e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78e8781d-e454-486c-b702-bf84d539071e","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.596Z","lastModified":"2026-12-24T19:52:45.596Z","location":"http://127.0.0.1:38545/scim/v2/Users/78e8781d-e454-486c-b702-bf84d539071e"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b67dc88a-1c8e-450a-a960-58e201a89f50","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.402Z","lastModified":"2026-12-24T19:52:42.402Z","location":"http://127.0.0.1:38545/scim/v2/Users/b67dc88a-1c8e-450a-a960-58e201a89f50"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/b67dc88a-1c8e-450a-a960-58e201a89f50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b67dc88a-1c8e-450a-a960-58e201a89f50","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.402Z","lastModified":"2026-12-24T19:52:42.402Z","location":"http://127.0.0.1:38545/scim/v2/Users/b67dc88a-1c8e-450a-a960-58e201a89f50"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad188b65-026c-46bd-8771-ead0a7843a95","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.446Z","lastModified":"2026-12-24T19:52:42.446Z","location":"http://127.0.0.1:38545/scim/v2/Users/ad188b65-026c-46bd-8771-ead0a7843a95"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/ad188b65-026c-46bd-8771-ead0a7843a95
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad188b65-026c-46bd-8771-ead0a7843a95","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.446Z","lastModified":"2026-12-24T19:52:42.446Z","location":"http://127.0.0.1:38545/scim/v2/Users/ad188b65-026c-46bd-8771-ead0a7843a95"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"876d3288-0551-407c-8183-20095ca163c6\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T19:52:42.357Z\",\"lastModified\":\"2026-12-24T19:52:42.357Z\",\"location\":\"http://127.0.0.1:38545/scim/v2/Users/876d3288-0551-407c-8183-20095ca163c6\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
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
    url: http://127.0.0.1:38545/scim/v2/Users/876d3288-0551-407c-8183-20095ca163c6
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"876d3288-0551-407c-8183-20095ca163c6\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T19:52:42.357Z\",\"lastModified\":\"2026-12-24T19:52:42.357Z\",\"location\":\"http://127.0.0.1:38545/scim/v2/Users/876d3288-0551-407c-8183-20095ca163c6\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c2203386-079c-4377-a6a0-fbe1106f1801","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.570Z","lastModified":"2026-12-24T19:52:42.570Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c2203386-079c-4377-a6a0-fbe1106f1801"},"displayName":"sp5mcwxwjhklj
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
    url: http://127.0.0.1:38545/scim/v2/Groups/c2203386-079c-4377-a6a0-fbe1106f1801
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c2203386-079c-4377-a6a0-fbe1106f1801","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.570Z","lastModified":"2026-12-24T19:52:42.570Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c2203386-079c-4377-a6a0-fbe1106f1801"},"displayName":"sp5mcwxwjhklj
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8789f238-33c9-4428-b319-14ef8cda5a65","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.544Z","lastModified":"2026-12-24T19:52:42.544Z","location":"http://127.0.0.1:38545/scim/v2/Groups/8789f238-33c9-4428-b319-14ef8cda5a65"},"displayName":"sp5mcwx3rgvdt-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/8789f238-33c9-4428-b319-14ef8cda5a65
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8789f238-33c9-4428-b319-14ef8cda5a65","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.544Z","lastModified":"2026-12-24T19:52:42.552Z","location":"http://127.0.0.1:38545/scim/v2/Groups/8789f238-33c9-4428-b319-14ef8cda5a65"},"displayName":"sp5mcwx3rgvdt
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
    url: http://127.0.0.1:38545/scim/v2/Groups/8789f238-33c9-4428-b319-14ef8cda5a65
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8789f238-33c9-4428-b319-14ef8cda5a65","meta":{"resourceType":"Group","created":"2026-12-24T19:52:42.544Z","lastModified":"2026-12-24T19:52:42.552Z","location":"http://127.0.0.1:38545/scim/v2/Groups/8789f238-33c9-4428-b319-14ef8cda5a65"},"displayName":"sp5mcwx3rgvdt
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"afda66f9-126e-4e5a-a419-9c9771bf0f80\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T19:52:41.415Z\",\"lastModified\":\"2026-12-24T19:52:41.415Z\",\"location\":\"http://127.0.0.1:38545/scim/v2/Users/afda66f9-126e-4e5a-a419-9c9771bf0f80\"},\"userName\":\"sp5mcwxhdudkm-ada@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"2b6644e9-895a-4405-817d-209a7ddfda5a\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T19:52:41.437Z\",\"lastModified\":\"2026-12-24T19:52:41.437Z\",\"location\":\"http://127.0.0.1:38545/scim/v2/Users/2b6644e9-895a-4405-817d-209a7ddfda5a\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:38545/scim/v2/Users/2b6644e9-895a-4405-817d-209a7ddfda5a
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"2b6644e9-895a-4405-817d-209a7ddfda5a\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T19:52:41.437Z\",\"lastModified\":\"2026-12-24T19:52:41.437Z\",\"location\":\"http://127.0.0.1:38545/scim/v2/Users/2b6644e9-895a-4405-817d-209a7ddfda5a\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a6145d8-48a5-4b4c-91f4-df9afa3dfc14","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.456Z","lastModified":"2026-12-24T19:52:42.456Z","location":"http://127.0.0.1:38545/scim/v2/Users/3a6145d8-48a5-4b4c-91f4-df9afa3dfc14"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/3a6145d8-48a5-4b4c-91f4-df9afa3dfc14
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3a6145d8-48a5-4b4c-91f4-df9afa3dfc14","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.456Z","lastModified":"2026-12-24T19:52:42.456Z","location":"http://127.0.0.1:38545/scim/v2/Users/3a6145d8-48a5-4b4c-91f4-df9afa3dfc14"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1c2c318-1bf5-45d5-bed1-48dcab13a103","externalId":"sp5mcwxw8fyrr-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.297Z","lastModified":"2026-12-24T19:52:41.297Z","location":"http://127.0.0.1:38545/scim/v2/Users/a1c2c318-1bf5-45d5-bed1-48dcab13a103"},"userName":"sp5mcwxw8fyrr-long@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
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
    url: http://127.0.0.1:38545/scim/v2/Users/a1c2c318-1bf5-45d5-bed1-48dcab13a103
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1c2c318-1bf5-45d5-bed1-48dcab13a103","externalId":"sp5mcwxw8fyrr-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.297Z","lastModified":"2026-12-24T19:52:41.297Z","location":"http://127.0.0.1:38545/scim/v2/Users/a1c2c318-1bf5-45d5-bed1-48dcab13a103"},"userName":"sp5mcwxw8fyrr-long@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e2ec068a-25d9-42b4-8c90-153179263936","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.344Z","lastModified":"2026-12-24T19:52:41.344Z","location":"http://127.0.0.1:38545/scim/v2/Groups/e2ec068a-25d9-42b4-8c90-153179263936"},"displayName":"sp5mcwxyciadw-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/e2ec068a-25d9-42b4-8c90-153179263936
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e2ec068a-25d9-42b4-8c90-153179263936","meta":{"resourceType":"Group","created":"2026-12-24T19:52:41.344Z","lastModified":"2026-12-24T19:52:41.344Z","location":"http://127.0.0.1:38545/scim/v2/Groups/e2ec068a-25d9-42b4-8c90-153179263936"},"displayName":"sp5mcwxyciadw-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2dba7a2-40ec-43b2-8bc8-841d5cfc8cc4","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.468Z","lastModified":"2026-12-24T19:52:42.468Z","location":"http://127.0.0.1:38545/scim/v2/Users/e2dba7a2-40ec-43b2-8bc8-841d5cfc8cc4"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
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
    url: http://127.0.0.1:38545/scim/v2/Users/e2dba7a2-40ec-43b2-8bc8-841d5cfc8cc4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2dba7a2-40ec-43b2-8bc8-841d5cfc8cc4","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.468Z","lastModified":"2026-12-24T19:52:42.468Z","location":"http://127.0.0.1:38545/scim/v2/Users/e2dba7a2-40ec-43b2-8bc8-841d5cfc8cc4"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba622c0b-8f08-41c6-bd8a-f2e53dc57daf","externalId":"sp5mcwxcf3e7l-long-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.264Z","lastModified":"2026-12-24T19:52:41.264Z","location":"http://127.0.0.1:38545/scim/v2/Users/ba622c0b-8f08-41c6-bd8a-f2e53dc57daf"},"userName":"sp5mcwxcf3e7l-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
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
    url: http://127.0.0.1:38545/scim/v2/Users/ba622c0b-8f08-41c6-bd8a-f2e53dc57daf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba622c0b-8f08-41c6-bd8a-f2e53dc57daf","externalId":"sp5mcwxcf3e7l-long-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.264Z","lastModified":"2026-12-24T19:52:41.264Z","location":"http://127.0.0.1:38545/scim/v2/Users/ba622c0b-8f08-41c6-bd8a-f2e53dc57daf"},"userName":"sp5mcwxcf3e7l-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53138554-4915-4796-99e2-8836be6e3b3e","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.267Z","lastModified":"2026-12-24T19:53:03.267Z","location":"http://127.0.0.1:38545/scim/v2/Users/53138554-4915-4796-99e2-8836be6e3b3e"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/53138554-4915-4796-99e2-8836be6e3b3e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53138554-4915-4796-99e2-8836be6e3b3e","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.267Z","lastModified":"2026-12-24T19:53:03.267Z","location":"http://127.0.0.1:38545/scim/v2/Users/53138554-4915-4796-99e2-8836be6e3b3e"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2322919c-eb2f-48f8-a31d-0047da756691","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.583Z","lastModified":"2026-12-24T19:52:45.583Z","location":"http://127.0.0.1:38545/scim/v2/Users/2322919c-eb2f-48f8-a31d-0047da756691"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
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
    url: http://127.0.0.1:38545/scim/v2/Users/2322919c-eb2f-48f8-a31d-0047da756691
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2322919c-eb2f-48f8-a31d-0047da756691","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.583Z","lastModified":"2026-12-24T19:52:45.583Z","location":"http://127.0.0.1:38545/scim/v2/Users/2322919c-eb2f-48f8-a31d-0047da756691"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2a3fc503-b1e6-4045-8d54-03ab5967dc5f","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.420Z","lastModified":"2026-12-24T19:52:42.420Z","location":"http://127.0.0.1:38545/scim/v2/Users/2a3fc503-b1e6-4045-8d54-03ab5967dc5f"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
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
    url: http://127.0.0.1:38545/scim/v2/Users/2a3fc503-b1e6-4045-8d54-03ab5967dc5f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2a3fc503-b1e6-4045-8d54-03ab5967dc5f","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.420Z","lastModified":"2026-12-24T19:52:42.420Z","location":"http://127.0.0.1:38545/scim/v2/Users/2a3fc503-b1e6-4045-8d54-03ab5967dc5f"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7794dc60-00a5-4e74-90d7-ac4c935e27a3","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.383Z","lastModified":"2026-12-24T19:52:42.383Z","location":"http://127.0.0.1:38545/scim/v2/Users/7794dc60-00a5-4e74-90d7-ac4c935e27a3"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7794dc60-00a5-4e74-90d7-ac4c935e27a3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7794dc60-00a5-4e74-90d7-ac4c935e27a3","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.383Z","lastModified":"2026-12-24T19:52:42.383Z","location":"http://127.0.0.1:38545/scim/v2/Users/7794dc60-00a5-4e74-90d7-ac4c935e27a3"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6be8738a-06c1-4358-b2df-1c9295627c92","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.762Z","lastModified":"2026-12-24T19:52:59.762Z","location":"http://127.0.0.1:38545/scim/v2/Users/6be8738a-06c1-4358-b2df-1c9295627c92"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6be8738a-06c1-4358-b2df-1c9295627c92
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6be8738a-06c1-4358-b2df-1c9295627c92","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.762Z","lastModified":"2026-12-24T19:52:59.773Z","location":"http://127.0.0.1:38545/scim/v2/Users/6be8738a-06c1-4358-b2df-1c9295627c92"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6be8738a-06c1-4358-b2df-1c9295627c92
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6be8738a-06c1-4358-b2df-1c9295627c92","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:59.762Z","lastModified":"2026-12-24T19:52:59.773Z","location":"http://127.0.0.1:38545/scim/v2/Users/6be8738a-06c1-4358-b2df-1c9295627c92"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"965d9a74-1b86-4364-9f0b-29904880e989","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.614Z","lastModified":"2026-12-24T19:52:42.614Z","location":"http://127.0.0.1:38545/scim/v2/Users/965d9a74-1b86-4364-9f0b-29904880e989"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/965d9a74-1b86-4364-9f0b-29904880e989
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"965d9a74-1b86-4364-9f0b-29904880e989","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.614Z","lastModified":"2026-12-24T19:52:42.614Z","location":"http://127.0.0.1:38545/scim/v2/Users/965d9a74-1b86-4364-9f0b-29904880e989"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"938047a5-ee44-463c-9066-d7e8063a4cef","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.377Z","lastModified":"2026-12-24T19:52:41.377Z","location":"http://127.0.0.1:38545/scim/v2/Users/938047a5-ee44-463c-9066-d7e8063a4cef"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/938047a5-ee44-463c-9066-d7e8063a4cef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"938047a5-ee44-463c-9066-d7e8063a4cef","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.377Z","lastModified":"2026-12-24T19:52:41.377Z","location":"http://127.0.0.1:38545/scim/v2/Users/938047a5-ee44-463c-9066-d7e8063a4cef"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36aa597d-bfc7-4e00-82aa-306ba1fc07a2","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.585Z","lastModified":"2026-12-24T19:52:42.585Z","location":"http://127.0.0.1:38545/scim/v2/Users/36aa597d-bfc7-4e00-82aa-306ba1fc07a2"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/36aa597d-bfc7-4e00-82aa-306ba1fc07a2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36aa597d-bfc7-4e00-82aa-306ba1fc07a2","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.585Z","lastModified":"2026-12-24T19:52:42.585Z","location":"http://127.0.0.1:38545/scim/v2/Users/36aa597d-bfc7-4e00-82aa-306ba1fc07a2"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"392449c6-0ae6-4b59-8299-9e48dc9d6e75","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.478Z","lastModified":"2026-12-24T19:52:42.478Z","location":"http://127.0.0.1:38545/scim/v2/Users/392449c6-0ae6-4b59-8299-9e48dc9d6e75"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/392449c6-0ae6-4b59-8299-9e48dc9d6e75
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"392449c6-0ae6-4b59-8299-9e48dc9d6e75","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.478Z","lastModified":"2026-12-24T19:52:42.504Z","location":"http://127.0.0.1:38545/scim/v2/Users/392449c6-0ae6-4b59-8299-9e48dc9d6e75"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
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
    url: http://127.0.0.1:38545/scim/v2/Users/392449c6-0ae6-4b59-8299-9e48dc9d6e75
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"392449c6-0ae6-4b59-8299-9e48dc9d6e75","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.478Z","lastModified":"2026-12-24T19:52:42.504Z","location":"http://127.0.0.1:38545/scim/v2/Users/392449c6-0ae6-4b59-8299-9e48dc9d6e75"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
      l''équipe 東京","active":true,"emails":[{"value":"sp5mcwxcu55ys-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
