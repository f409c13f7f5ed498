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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"441fc3f7-0ea9-496c-a0df-8492da7f108f","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.148Z","lastModified":"2026-12-20T06:50:37.148Z","location":"http://127.0.0.1:37045/scim/v2/Users/441fc3f7-0ea9-496c-a0df-8492da7f108f"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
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
    url: http://127.0.0.1:37045/scim/v2/Users/441fc3f7-0ea9-496c-a0df-8492da7f108f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"441fc3f7-0ea9-496c-a0df-8492da7f108f","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.148Z","lastModified":"2026-12-20T06:50:37.148Z","location":"http://127.0.0.1:37045/scim/v2/Users/441fc3f7-0ea9-496c-a0df-8492da7f108f"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a735db14-08ff-45c9-948d-67f67be59e85","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.902Z","lastModified":"2026-12-20T06:50:35.902Z","location":"http://127.0.0.1:37045/scim/v2/Users/a735db14-08ff-45c9-948d-67f67be59e85"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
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
    url: http://127.0.0.1:37045/scim/v2/Users/a735db14-08ff-45c9-948d-67f67be59e85
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a735db14-08ff-45c9-948d-67f67be59e85","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.902Z","lastModified":"2026-12-20T06:50:35.902Z","location":"http://127.0.0.1:37045/scim/v2/Users/a735db14-08ff-45c9-948d-67f67be59e85"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fd46f17-d3c9-488e-83d6-2e4cb6f7a733","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.866Z","lastModified":"2026-12-20T06:50:35.866Z","location":"http://127.0.0.1:37045/scim/v2/Users/0fd46f17-d3c9-488e-83d6-2e4cb6f7a733"},"userName":"sp5mcwxfldo9a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"emails":[{"value":"sp5mcwxfldo9a-ada@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51e7df45-c2c0-4fc3-a19f-1e643dbc273f","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.877Z","lastModified":"2026-12-20T06:50:35.877Z","location":"http://127.0.0.1:37045/scim/v2/Users/51e7df45-c2c0-4fc3-a19f-1e643dbc273f"},"userName":"sp5mcwxfldo9a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"emails":[{"value":"sp5mcwxfldo9a-ben@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"763da55b-4937-4bf0-a9c3-822660f2939b","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.139Z","lastModified":"2026-12-20T06:50:37.139Z","location":"http://127.0.0.1:37045/scim/v2/Users/763da55b-4937-4bf0-a9c3-822660f2939b"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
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
    url: http://127.0.0.1:37045/scim/v2/Users/763da55b-4937-4bf0-a9c3-822660f2939b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"763da55b-4937-4bf0-a9c3-822660f2939b","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.139Z","lastModified":"2026-12-20T06:50:37.139Z","location":"http://127.0.0.1:37045/scim/v2/Users/763da55b-4937-4bf0-a9c3-822660f2939b"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db0e4345-689b-4dd9-90a7-4215917b1baf","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.884Z","lastModified":"2026-12-20T06:50:35.884Z","location":"http://127.0.0.1:37045/scim/v2/Users/db0e4345-689b-4dd9-90a7-4215917b1baf"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/db0e4345-689b-4dd9-90a7-4215917b1baf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db0e4345-689b-4dd9-90a7-4215917b1baf","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.884Z","lastModified":"2026-12-20T06:50:35.884Z","location":"http://127.0.0.1:37045/scim/v2/Users/db0e4345-689b-4dd9-90a7-4215917b1baf"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44ddca8c-ad55-424b-87d7-53b4836420ee","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.902Z","lastModified":"2026-12-20T06:50:35.902Z","location":"http://127.0.0.1:37045/scim/v2/Users/44ddca8c-ad55-424b-87d7-53b4836420ee"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/44ddca8c-ad55-424b-87d7-53b4836420ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44ddca8c-ad55-424b-87d7-53b4836420ee","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.902Z","lastModified":"2026-12-20T06:50:35.902Z","location":"http://127.0.0.1:37045/scim/v2/Users/44ddca8c-ad55-424b-87d7-53b4836420ee"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"f7ac63f0-d742-4c1e-ba21-b3bdf9713605\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:50:35.875Z\",\"lastModified\":\"2026-12-20T06:50:35.875Z\",\"location\":\"http://127.0.0.1:37045/scim/v2/Users/f7ac63f0-d742-4c1e-ba21-b3bdf9713605\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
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
    url: http://127.0.0.1:37045/scim/v2/Users/f7ac63f0-d742-4c1e-ba21-b3bdf9713605
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"f7ac63f0-d742-4c1e-ba21-b3bdf9713605\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:50:35.875Z\",\"lastModified\":\"2026-12-20T06:50:35.875Z\",\"location\":\"http://127.0.0.1:37045/scim/v2/Users/f7ac63f0-d742-4c1e-ba21-b3bdf9713605\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad1d0e20-3b79-417c-999b-9dd77de54a92","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.927Z","lastModified":"2026-12-20T06:50:35.927Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ad1d0e20-3b79-417c-999b-9dd77de54a92"},"displayName":"sp5mcwxwjhklj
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
    url: http://127.0.0.1:37045/scim/v2/Groups/ad1d0e20-3b79-417c-999b-9dd77de54a92
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad1d0e20-3b79-417c-999b-9dd77de54a92","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.927Z","lastModified":"2026-12-20T06:50:35.927Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ad1d0e20-3b79-417c-999b-9dd77de54a92"},"displayName":"sp5mcwxwjhklj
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"729dd84a-0397-4e0d-9c6a-7099b71c7686","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.908Z","lastModified":"2026-12-20T06:50:35.908Z","location":"http://127.0.0.1:37045/scim/v2/Groups/729dd84a-0397-4e0d-9c6a-7099b71c7686"},"displayName":"sp5mcwx3rgvdt-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/729dd84a-0397-4e0d-9c6a-7099b71c7686
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"729dd84a-0397-4e0d-9c6a-7099b71c7686","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.908Z","lastModified":"2026-12-20T06:50:35.908Z","location":"http://127.0.0.1:37045/scim/v2/Groups/729dd84a-0397-4e0d-9c6a-7099b71c7686"},"displayName":"sp5mcwx3rgvdt-old"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/729dd84a-0397-4e0d-9c6a-7099b71c7686
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"729dd84a-0397-4e0d-9c6a-7099b71c7686","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.908Z","lastModified":"2026-12-20T06:50:35.932Z","location":"http://127.0.0.1:37045/scim/v2/Groups/729dd84a-0397-4e0d-9c6a-7099b71c7686"},"displayName":"sp5mcwx3rgvdt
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
    url: http://127.0.0.1:37045/scim/v2/Groups/729dd84a-0397-4e0d-9c6a-7099b71c7686
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"729dd84a-0397-4e0d-9c6a-7099b71c7686","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.908Z","lastModified":"2026-12-20T06:50:35.932Z","location":"http://127.0.0.1:37045/scim/v2/Groups/729dd84a-0397-4e0d-9c6a-7099b71c7686"},"displayName":"sp5mcwx3rgvdt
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"fdbb4e5c-a36a-48fc-9b7d-31a7767411df\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:50:35.362Z\",\"lastModified\":\"2026-12-20T06:50:35.362Z\",\"location\":\"http://127.0.0.1:37045/scim/v2/Users/fdbb4e5c-a36a-48fc-9b7d-31a7767411df\"},\"userName\":\"sp5mcwxhdudkm-ada@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"2a29441b-ad9a-448a-8741-46b855ca0347\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:50:35.381Z\",\"lastModified\":\"2026-12-20T06:50:35.381Z\",\"location\":\"http://127.0.0.1:37045/scim/v2/Users/2a29441b-ad9a-448a-8741-46b855ca0347\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:37045/scim/v2/Users/2a29441b-ad9a-448a-8741-46b855ca0347
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"2a29441b-ad9a-448a-8741-46b855ca0347\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-20T06:50:35.381Z\",\"lastModified\":\"2026-12-20T06:50:35.381Z\",\"location\":\"http://127.0.0.1:37045/scim/v2/Users/2a29441b-ad9a-448a-8741-46b855ca0347\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"728fd357-026e-49be-aec4-11e28068d974","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.877Z","lastModified":"2026-12-20T06:50:35.877Z","location":"http://127.0.0.1:37045/scim/v2/Users/728fd357-026e-49be-aec4-11e28068d974"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/728fd357-026e-49be-aec4-11e28068d974
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"728fd357-026e-49be-aec4-11e28068d974","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.877Z","lastModified":"2026-12-20T06:50:35.877Z","location":"http://127.0.0.1:37045/scim/v2/Users/728fd357-026e-49be-aec4-11e28068d974"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"065216b8-a35b-40c6-8b9f-a19c1eef65e5","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.915Z","lastModified":"2026-12-20T06:50:35.915Z","location":"http://127.0.0.1:37045/scim/v2/Users/065216b8-a35b-40c6-8b9f-a19c1eef65e5"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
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
    url: http://127.0.0.1:37045/scim/v2/Users/065216b8-a35b-40c6-8b9f-a19c1eef65e5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"065216b8-a35b-40c6-8b9f-a19c1eef65e5","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.915Z","lastModified":"2026-12-20T06:50:35.915Z","location":"http://127.0.0.1:37045/scim/v2/Users/065216b8-a35b-40c6-8b9f-a19c1eef65e5"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f324d68-dd38-4a32-8574-8af6da888558","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.135Z","lastModified":"2026-12-20T06:50:37.135Z","location":"http://127.0.0.1:37045/scim/v2/Users/9f324d68-dd38-4a32-8574-8af6da888558"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/9f324d68-dd38-4a32-8574-8af6da888558
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f324d68-dd38-4a32-8574-8af6da888558","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.135Z","lastModified":"2026-12-20T06:50:37.135Z","location":"http://127.0.0.1:37045/scim/v2/Users/9f324d68-dd38-4a32-8574-8af6da888558"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40528e61-320f-4dca-aa68-220f3ed98988","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.137Z","lastModified":"2026-12-20T06:50:37.137Z","location":"http://127.0.0.1:37045/scim/v2/Users/40528e61-320f-4dca-aa68-220f3ed98988"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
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
    url: http://127.0.0.1:37045/scim/v2/Users/40528e61-320f-4dca-aa68-220f3ed98988
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"40528e61-320f-4dca-aa68-220f3ed98988","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.137Z","lastModified":"2026-12-20T06:50:37.137Z","location":"http://127.0.0.1:37045/scim/v2/Users/40528e61-320f-4dca-aa68-220f3ed98988"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2cea2264-cf6f-4522-8e2d-ffc54df22c14","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.901Z","lastModified":"2026-12-20T06:50:35.901Z","location":"http://127.0.0.1:37045/scim/v2/Users/2cea2264-cf6f-4522-8e2d-ffc54df22c14"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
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
    url: http://127.0.0.1:37045/scim/v2/Users/2cea2264-cf6f-4522-8e2d-ffc54df22c14
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2cea2264-cf6f-4522-8e2d-ffc54df22c14","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.901Z","lastModified":"2026-12-20T06:50:35.901Z","location":"http://127.0.0.1:37045/scim/v2/Users/2cea2264-cf6f-4522-8e2d-ffc54df22c14"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f71517c0-5300-46ab-82e3-60bf034e5a36","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.876Z","lastModified":"2026-12-20T06:50:35.876Z","location":"http://127.0.0.1:37045/scim/v2/Users/f71517c0-5300-46ab-82e3-60bf034e5a36"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/f71517c0-5300-46ab-82e3-60bf034e5a36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f71517c0-5300-46ab-82e3-60bf034e5a36","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.876Z","lastModified":"2026-12-20T06:50:35.876Z","location":"http://127.0.0.1:37045/scim/v2/Users/f71517c0-5300-46ab-82e3-60bf034e5a36"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c773b504-71cc-432f-a556-0ea0acfc7d20","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.911Z","lastModified":"2026-12-20T06:50:35.911Z","location":"http://127.0.0.1:37045/scim/v2/Users/c773b504-71cc-432f-a556-0ea0acfc7d20"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c773b504-71cc-432f-a556-0ea0acfc7d20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c773b504-71cc-432f-a556-0ea0acfc7d20","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.911Z","lastModified":"2026-12-20T06:50:35.911Z","location":"http://127.0.0.1:37045/scim/v2/Users/c773b504-71cc-432f-a556-0ea0acfc7d20"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c773b504-71cc-432f-a556-0ea0acfc7d20
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c773b504-71cc-432f-a556-0ea0acfc7d20","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.911Z","lastModified":"2026-12-20T06:50:35.937Z","location":"http://127.0.0.1:37045/scim/v2/Users/c773b504-71cc-432f-a556-0ea0acfc7d20"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c773b504-71cc-432f-a556-0ea0acfc7d20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c773b504-71cc-432f-a556-0ea0acfc7d20","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.911Z","lastModified":"2026-12-20T06:50:35.937Z","location":"http://127.0.0.1:37045/scim/v2/Users/c773b504-71cc-432f-a556-0ea0acfc7d20"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8d7d283-dac4-449b-800f-84c91c968453","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.928Z","lastModified":"2026-12-20T06:50:35.928Z","location":"http://127.0.0.1:37045/scim/v2/Users/d8d7d283-dac4-449b-800f-84c91c968453"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/d8d7d283-dac4-449b-800f-84c91c968453
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8d7d283-dac4-449b-800f-84c91c968453","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.928Z","lastModified":"2026-12-20T06:50:35.928Z","location":"http://127.0.0.1:37045/scim/v2/Users/d8d7d283-dac4-449b-800f-84c91c968453"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5fdc8ef1-3a27-45aa-8f82-942ed92cd391","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.944Z","lastModified":"2026-12-20T06:50:35.944Z","location":"http://127.0.0.1:37045/scim/v2/Users/5fdc8ef1-3a27-45aa-8f82-942ed92cd391"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/5fdc8ef1-3a27-45aa-8f82-942ed92cd391
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5fdc8ef1-3a27-45aa-8f82-942ed92cd391","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.944Z","lastModified":"2026-12-20T06:50:35.944Z","location":"http://127.0.0.1:37045/scim/v2/Users/5fdc8ef1-3a27-45aa-8f82-942ed92cd391"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4e9e7c30-e289-4e7e-9259-c91ff3a49170","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.926Z","lastModified":"2026-12-20T06:50:35.926Z","location":"http://127.0.0.1:37045/scim/v2/Users/4e9e7c30-e289-4e7e-9259-c91ff3a49170"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/4e9e7c30-e289-4e7e-9259-c91ff3a49170
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4e9e7c30-e289-4e7e-9259-c91ff3a49170","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.926Z","lastModified":"2026-12-20T06:50:35.926Z","location":"http://127.0.0.1:37045/scim/v2/Users/4e9e7c30-e289-4e7e-9259-c91ff3a49170"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd0b04a8-aa96-4262-b067-4e14d75848c1","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.907Z","lastModified":"2026-12-20T06:50:35.907Z","location":"http://127.0.0.1:37045/scim/v2/Users/cd0b04a8-aa96-4262-b067-4e14d75848c1"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37045/scim/v2/Users/cd0b04a8-aa96-4262-b067-4e14d75848c1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd0b04a8-aa96-4262-b067-4e14d75848c1","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.907Z","lastModified":"2026-12-20T06:50:35.907Z","location":"http://127.0.0.1:37045/scim/v2/Users/cd0b04a8-aa96-4262-b067-4e14d75848c1"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:37045/scim/v2/Users/cd0b04a8-aa96-4262-b067-4e14d75848c1
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd0b04a8-aa96-4262-b067-4e14d75848c1","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.907Z","lastModified":"2026-12-20T06:50:35.938Z","location":"http://127.0.0.1:37045/scim/v2/Users/cd0b04a8-aa96-4262-b067-4e14d75848c1"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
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
    url: http://127.0.0.1:37045/scim/v2/Users/cd0b04a8-aa96-4262-b067-4e14d75848c1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd0b04a8-aa96-4262-b067-4e14d75848c1","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.907Z","lastModified":"2026-12-20T06:50:35.938Z","location":"http://127.0.0.1:37045/scim/v2/Users/cd0b04a8-aa96-4262-b067-4e14d75848c1"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
      l''équipe 東京","active":true,"emails":[{"value":"sp5mcwxcu55ys-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
