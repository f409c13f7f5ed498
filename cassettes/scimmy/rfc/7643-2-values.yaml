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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2506f9e8-bdac-4936-807a-56f73694f982","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.729Z","lastModified":"2026-12-24T22:34:44.729Z","location":"http://127.0.0.1:43367/scim/v2/Users/2506f9e8-bdac-4936-807a-56f73694f982"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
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
    url: http://127.0.0.1:43367/scim/v2/Users/2506f9e8-bdac-4936-807a-56f73694f982
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2506f9e8-bdac-4936-807a-56f73694f982","externalId":"sp5mcwxx5wq0w-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.729Z","lastModified":"2026-12-24T22:34:44.729Z","location":"http://127.0.0.1:43367/scim/v2/Users/2506f9e8-bdac-4936-807a-56f73694f982"},"userName":"sp5mcwxx5wq0w-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"zoë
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31464463-b7fd-4a46-bf9c-39cd7818f0b8","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.789Z","lastModified":"2026-12-24T22:34:34.789Z","location":"http://127.0.0.1:43367/scim/v2/Users/31464463-b7fd-4a46-bf9c-39cd7818f0b8"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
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
    url: http://127.0.0.1:43367/scim/v2/Users/31464463-b7fd-4a46-bf9c-39cd7818f0b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31464463-b7fd-4a46-bf9c-39cd7818f0b8","externalId":"sp5mcwxdto8o1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.789Z","lastModified":"2026-12-24T22:34:34.789Z","location":"http://127.0.0.1:43367/scim/v2/Users/31464463-b7fd-4a46-bf9c-39cd7818f0b8"},"userName":"sp5mcwxdto8o1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"r&d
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"458e2989-ec0a-4072-8fce-60719db9f569","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.089Z","lastModified":"2026-12-24T22:35:10.089Z","location":"http://127.0.0.1:43367/scim/v2/Users/458e2989-ec0a-4072-8fce-60719db9f569"},"userName":"sp5mcwxfldo9a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"emails":[{"value":"sp5mcwxfldo9a-ada.mail@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1815fe4f-1e3b-4fbc-9e11-0669ce3f60a9","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.110Z","lastModified":"2026-12-24T22:35:10.110Z","location":"http://127.0.0.1:43367/scim/v2/Users/1815fe4f-1e3b-4fbc-9e11-0669ce3f60a9"},"userName":"sp5mcwxfldo9a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"emails":[{"value":"sp5mcwxfldo9a-ben.mail@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/1815fe4f-1e3b-4fbc-9e11-0669ce3f60a9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1815fe4f-1e3b-4fbc-9e11-0669ce3f60a9","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.110Z","lastModified":"2026-12-24T22:35:10.110Z","location":"http://127.0.0.1:43367/scim/v2/Users/1815fe4f-1e3b-4fbc-9e11-0669ce3f60a9"},"userName":"sp5mcwxfldo9a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"emails":[{"value":"sp5mcwxfldo9a-ben.mail@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73b13b22-7074-4383-8caf-9e5f90332bb6","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.817Z","lastModified":"2026-12-24T22:34:44.817Z","location":"http://127.0.0.1:43367/scim/v2/Users/73b13b22-7074-4383-8caf-9e5f90332bb6"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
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
    url: http://127.0.0.1:43367/scim/v2/Users/73b13b22-7074-4383-8caf-9e5f90332bb6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73b13b22-7074-4383-8caf-9e5f90332bb6","externalId":"sp5mcwx5li24o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.817Z","lastModified":"2026-12-24T22:34:44.817Z","location":"http://127.0.0.1:43367/scim/v2/Users/73b13b22-7074-4383-8caf-9e5f90332bb6"},"userName":"sp5mcwx5li24o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"siobhan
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5761629c-ed00-49e3-886f-a9a23457aa40","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.680Z","lastModified":"2026-12-24T22:34:34.680Z","location":"http://127.0.0.1:43367/scim/v2/Users/5761629c-ed00-49e3-886f-a9a23457aa40"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/5761629c-ed00-49e3-886f-a9a23457aa40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5761629c-ed00-49e3-886f-a9a23457aa40","externalId":"sp5mcwxkj2ydq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.680Z","lastModified":"2026-12-24T22:34:34.680Z","location":"http://127.0.0.1:43367/scim/v2/Users/5761629c-ed00-49e3-886f-a9a23457aa40"},"userName":"sp5mcwxkj2ydq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"corp\\north\\ada","active":true,"emails":[{"value":"sp5mcwxkj2ydq-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0e74012-56d4-40ff-b776-e35e010cc677","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.845Z","lastModified":"2026-12-24T22:34:34.845Z","location":"http://127.0.0.1:43367/scim/v2/Users/f0e74012-56d4-40ff-b776-e35e010cc677"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/f0e74012-56d4-40ff-b776-e35e010cc677
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0e74012-56d4-40ff-b776-e35e010cc677","externalId":"sp5mcwxxnow4i-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.845Z","lastModified":"2026-12-24T22:34:34.845Z","location":"http://127.0.0.1:43367/scim/v2/Users/f0e74012-56d4-40ff-b776-e35e010cc677"},"userName":"sp5mcwxxnow4i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"007","active":true,"emails":[{"value":"sp5mcwxxnow4i-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"9a697429-c922-4c8e-9cc2-f4aa761e109e\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T22:34:34.557Z\",\"lastModified\":\"2026-12-24T22:34:34.557Z\",\"location\":\"http://127.0.0.1:43367/scim/v2/Users/9a697429-c922-4c8e-9cc2-f4aa761e109e\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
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
    url: http://127.0.0.1:43367/scim/v2/Users/9a697429-c922-4c8e-9cc2-f4aa761e109e
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"9a697429-c922-4c8e-9cc2-f4aa761e109e\",\"externalId\":\"sp5mcwxpqz0gg-ada-ext\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T22:34:34.557Z\",\"lastModified\":\"2026-12-24T22:34:34.557Z\",\"location\":\"http://127.0.0.1:43367/scim/v2/Users/9a697429-c922-4c8e-9cc2-f4aa761e109e\"},\"userName\":\"sp5mcwxpqz0gg-ada@example.com\",\"name\":{\"familyName\":\"Quill\",\"givenName\":\"Ada\"},\"displayName\":\"\U00020BB7田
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"582620c5-ecf9-4792-91e8-b699e5fdf3b9","meta":{"resourceType":"Group","created":"2026-12-24T22:34:35.536Z","lastModified":"2026-12-24T22:34:35.536Z","location":"http://127.0.0.1:43367/scim/v2/Groups/582620c5-ecf9-4792-91e8-b699e5fdf3b9"},"displayName":"sp5mcwxwjhklj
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
    url: http://127.0.0.1:43367/scim/v2/Groups/582620c5-ecf9-4792-91e8-b699e5fdf3b9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"582620c5-ecf9-4792-91e8-b699e5fdf3b9","meta":{"resourceType":"Group","created":"2026-12-24T22:34:35.536Z","lastModified":"2026-12-24T22:34:35.536Z","location":"http://127.0.0.1:43367/scim/v2/Groups/582620c5-ecf9-4792-91e8-b699e5fdf3b9"},"displayName":"sp5mcwxwjhklj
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"016df19a-fd34-4322-b7d4-7ede4d83951d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:35.421Z","lastModified":"2026-12-24T22:34:35.421Z","location":"http://127.0.0.1:43367/scim/v2/Groups/016df19a-fd34-4322-b7d4-7ede4d83951d"},"displayName":"sp5mcwx3rgvdt-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/016df19a-fd34-4322-b7d4-7ede4d83951d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"016df19a-fd34-4322-b7d4-7ede4d83951d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:35.421Z","lastModified":"2026-12-24T22:34:35.449Z","location":"http://127.0.0.1:43367/scim/v2/Groups/016df19a-fd34-4322-b7d4-7ede4d83951d"},"displayName":"sp5mcwx3rgvdt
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
    url: http://127.0.0.1:43367/scim/v2/Groups/016df19a-fd34-4322-b7d4-7ede4d83951d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"016df19a-fd34-4322-b7d4-7ede4d83951d","meta":{"resourceType":"Group","created":"2026-12-24T22:34:35.421Z","lastModified":"2026-12-24T22:34:35.449Z","location":"http://127.0.0.1:43367/scim/v2/Groups/016df19a-fd34-4322-b7d4-7ede4d83951d"},"displayName":"sp5mcwx3rgvdt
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"8fb0afc7-6041-4d97-8d75-e224d06df870\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T22:34:30.079Z\",\"lastModified\":\"2026-12-24T22:34:30.079Z\",\"location\":\"http://127.0.0.1:43367/scim/v2/Users/8fb0afc7-6041-4d97-8d75-e224d06df870\"},\"userName\":\"sp5mcwxhdudkm-ada@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"eb27ddf2-5e89-4c5f-9c73-dd1de2032d14\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T22:34:30.100Z\",\"lastModified\":\"2026-12-24T22:34:30.100Z\",\"location\":\"http://127.0.0.1:43367/scim/v2/Users/eb27ddf2-5e89-4c5f-9c73-dd1de2032d14\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:43367/scim/v2/Users/eb27ddf2-5e89-4c5f-9c73-dd1de2032d14
    method: GET
  response:
    body: "{\"schemas\":[\"urn:ietf:params:scim:schemas:core:2.0:User\"],\"id\":\"eb27ddf2-5e89-4c5f-9c73-dd1de2032d14\",\"meta\":{\"resourceType\":\"User\",\"created\":\"2026-12-24T22:34:30.100Z\",\"lastModified\":\"2026-12-24T22:34:30.100Z\",\"location\":\"http://127.0.0.1:43367/scim/v2/Users/eb27ddf2-5e89-4c5f-9c73-dd1de2032d14\"},\"userName\":\"sp5mcwxhdudkm-ben@example.com\",\"displayName\":\"zoë/\U0001F989\"}"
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ea177759-df91-4310-9ceb-d6f2c82c8ae9","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.956Z","lastModified":"2026-12-24T22:34:34.956Z","location":"http://127.0.0.1:43367/scim/v2/Users/ea177759-df91-4310-9ceb-d6f2c82c8ae9"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/ea177759-df91-4310-9ceb-d6f2c82c8ae9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ea177759-df91-4310-9ceb-d6f2c82c8ae9","externalId":"sp5mcwxrwa65h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.956Z","lastModified":"2026-12-24T22:34:34.956Z","location":"http://127.0.0.1:43367/scim/v2/Users/ea177759-df91-4310-9ceb-d6f2c82c8ae9"},"userName":"sp5mcwxrwa65h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"null","active":true,"emails":[{"value":"sp5mcwxrwa65h-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"364d2ad9-4972-44c5-a6dd-b88a7e51fa8d","externalId":"sp5mcwxw8fyrr-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.824Z","lastModified":"2026-12-24T22:34:29.824Z","location":"http://127.0.0.1:43367/scim/v2/Users/364d2ad9-4972-44c5-a6dd-b88a7e51fa8d"},"userName":"sp5mcwxw8fyrr-long@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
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
    url: http://127.0.0.1:43367/scim/v2/Users/364d2ad9-4972-44c5-a6dd-b88a7e51fa8d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"364d2ad9-4972-44c5-a6dd-b88a7e51fa8d","externalId":"sp5mcwxw8fyrr-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.824Z","lastModified":"2026-12-24T22:34:29.824Z","location":"http://127.0.0.1:43367/scim/v2/Users/364d2ad9-4972-44c5-a6dd-b88a7e51fa8d"},"userName":"sp5mcwxw8fyrr-long@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7db882a5-5406-486f-9091-94f60ae7ca40","meta":{"resourceType":"Group","created":"2026-12-24T22:34:29.901Z","lastModified":"2026-12-24T22:34:29.901Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7db882a5-5406-486f-9091-94f60ae7ca40"},"displayName":"sp5mcwxyciadw-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/7db882a5-5406-486f-9091-94f60ae7ca40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7db882a5-5406-486f-9091-94f60ae7ca40","meta":{"resourceType":"Group","created":"2026-12-24T22:34:29.901Z","lastModified":"2026-12-24T22:34:29.901Z","location":"http://127.0.0.1:43367/scim/v2/Groups/7db882a5-5406-486f-9091-94f60ae7ca40"},"displayName":"sp5mcwxyciadw-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx-end"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8bc16de8-af1d-4785-9728-dd1ac99b766f","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.185Z","lastModified":"2026-12-24T22:34:35.185Z","location":"http://127.0.0.1:43367/scim/v2/Users/8bc16de8-af1d-4785-9728-dd1ac99b766f"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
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
    url: http://127.0.0.1:43367/scim/v2/Users/8bc16de8-af1d-4785-9728-dd1ac99b766f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8bc16de8-af1d-4785-9728-dd1ac99b766f","externalId":"sp5mcwxa0sohj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.185Z","lastModified":"2026-12-24T22:34:35.185Z","location":"http://127.0.0.1:43367/scim/v2/Users/8bc16de8-af1d-4785-9728-dd1ac99b766f"},"userName":"sp5mcwxa0sohj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwxa0sohj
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63628ba2-d3f2-4d30-b555-2df55a60e7d4","externalId":"sp5mcwxcf3e7l-long-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.694Z","lastModified":"2026-12-24T22:34:29.694Z","location":"http://127.0.0.1:43367/scim/v2/Users/63628ba2-d3f2-4d30-b555-2df55a60e7d4"},"userName":"sp5mcwxcf3e7l-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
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
    url: http://127.0.0.1:43367/scim/v2/Users/63628ba2-d3f2-4d30-b555-2df55a60e7d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63628ba2-d3f2-4d30-b555-2df55a60e7d4","externalId":"sp5mcwxcf3e7l-long-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.694Z","lastModified":"2026-12-24T22:34:29.694Z","location":"http://127.0.0.1:43367/scim/v2/Users/63628ba2-d3f2-4d30-b555-2df55a60e7d4"},"userName":"sp5mcwxcf3e7l-xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx@example.com","name":{"familyName":"Quill","givenName":"Long"},"displayName":"Long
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f6deb3c-a752-43d9-bfd5-fddf0c69dcee","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.735Z","lastModified":"2026-12-24T22:35:18.735Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f6deb3c-a752-43d9-bfd5-fddf0c69dcee"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/9f6deb3c-a752-43d9-bfd5-fddf0c69dcee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f6deb3c-a752-43d9-bfd5-fddf0c69dcee","externalId":"sp5mcwxhcfmzq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.735Z","lastModified":"2026-12-24T22:35:18.735Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f6deb3c-a752-43d9-bfd5-fddf0c69dcee"},"userName":"sp5mcwxhcfmzq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e5af0bb-3cf6-4f53-a756-13f9fb81d2be","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.772Z","lastModified":"2026-12-24T22:34:44.772Z","location":"http://127.0.0.1:43367/scim/v2/Users/3e5af0bb-3cf6-4f53-a756-13f9fb81d2be"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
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
    url: http://127.0.0.1:43367/scim/v2/Users/3e5af0bb-3cf6-4f53-a756-13f9fb81d2be
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e5af0bb-3cf6-4f53-a756-13f9fb81d2be","externalId":"sp5mcwxgcl92a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.772Z","lastModified":"2026-12-24T22:34:44.772Z","location":"http://127.0.0.1:43367/scim/v2/Users/3e5af0bb-3cf6-4f53-a756-13f9fb81d2be"},"userName":"sp5mcwxgcl92a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"山田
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c993b5f2-ca2d-4170-881f-4b2f8f6e4661","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.728Z","lastModified":"2026-12-24T22:34:34.728Z","location":"http://127.0.0.1:43367/scim/v2/Users/c993b5f2-ca2d-4170-881f-4b2f8f6e4661"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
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
    url: http://127.0.0.1:43367/scim/v2/Users/c993b5f2-ca2d-4170-881f-4b2f8f6e4661
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c993b5f2-ca2d-4170-881f-4b2f8f6e4661","externalId":"sp5mcwxbii11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.728Z","lastModified":"2026-12-24T22:34:34.728Z","location":"http://127.0.0.1:43367/scim/v2/Users/c993b5f2-ca2d-4170-881f-4b2f8f6e4661"},"userName":"sp5mcwxbii11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"c++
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1ad974f-b4e1-4e1f-8c42-2758e1c72c4e","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.609Z","lastModified":"2026-12-24T22:34:34.609Z","location":"http://127.0.0.1:43367/scim/v2/Users/a1ad974f-b4e1-4e1f-8c42-2758e1c72c4e"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a1ad974f-b4e1-4e1f-8c42-2758e1c72c4e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1ad974f-b4e1-4e1f-8c42-2758e1c72c4e","externalId":"sp5mcwxxdklq7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:34.609Z","lastModified":"2026-12-24T22:34:34.609Z","location":"http://127.0.0.1:43367/scim/v2/Users/a1ad974f-b4e1-4e1f-8c42-2758e1c72c4e"},"userName":"sp5mcwxxdklq7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76bc8520-f321-49f1-9784-13e0c2371b82","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:15.993Z","lastModified":"2026-12-24T22:35:15.993Z","location":"http://127.0.0.1:43367/scim/v2/Users/76bc8520-f321-49f1-9784-13e0c2371b82"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/76bc8520-f321-49f1-9784-13e0c2371b82
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76bc8520-f321-49f1-9784-13e0c2371b82","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:15.993Z","lastModified":"2026-12-24T22:35:16.010Z","location":"http://127.0.0.1:43367/scim/v2/Users/76bc8520-f321-49f1-9784-13e0c2371b82"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/76bc8520-f321-49f1-9784-13e0c2371b82
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76bc8520-f321-49f1-9784-13e0c2371b82","externalId":"sp5mcwx2kn6bi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:15.993Z","lastModified":"2026-12-24T22:35:16.010Z","location":"http://127.0.0.1:43367/scim/v2/Users/76bc8520-f321-49f1-9784-13e0c2371b82"},"userName":"sp5mcwx2kn6bi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1a9c31f-8ed7-4324-8916-be22a4916a1a","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.664Z","lastModified":"2026-12-24T22:34:35.664Z","location":"http://127.0.0.1:43367/scim/v2/Users/f1a9c31f-8ed7-4324-8916-be22a4916a1a"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/f1a9c31f-8ed7-4324-8916-be22a4916a1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1a9c31f-8ed7-4324-8916-be22a4916a1a","externalId":"sp5mcwxsz79ob-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.664Z","lastModified":"2026-12-24T22:34:35.664Z","location":"http://127.0.0.1:43367/scim/v2/Users/f1a9c31f-8ed7-4324-8916-be22a4916a1a"},"userName":"sp5mcwxsz79ob-zoë@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b070473d-4dd3-4cb1-bceb-252214c17d77","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.965Z","lastModified":"2026-12-24T22:34:29.965Z","location":"http://127.0.0.1:43367/scim/v2/Users/b070473d-4dd3-4cb1-bceb-252214c17d77"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/b070473d-4dd3-4cb1-bceb-252214c17d77
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b070473d-4dd3-4cb1-bceb-252214c17d77","externalId":"sp5mcwx20qz1l-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:29.965Z","lastModified":"2026-12-24T22:34:29.965Z","location":"http://127.0.0.1:43367/scim/v2/Users/b070473d-4dd3-4cb1-bceb-252214c17d77"},"userName":"sp5mcwx20qz1l-handle","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67615baf-bf28-460d-b083-77842f685a9a","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.609Z","lastModified":"2026-12-24T22:34:35.609Z","location":"http://127.0.0.1:43367/scim/v2/Users/67615baf-bf28-460d-b083-77842f685a9a"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/67615baf-bf28-460d-b083-77842f685a9a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67615baf-bf28-460d-b083-77842f685a9a","externalId":"sp5mcwxor9uqh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.609Z","lastModified":"2026-12-24T22:34:35.609Z","location":"http://127.0.0.1:43367/scim/v2/Users/67615baf-bf28-460d-b083-77842f685a9a"},"userName":"sp5mcwxor9uqh-o''neill+hr@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db0e33fa-f23d-4b4f-bb30-f9013a2b0575","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.292Z","lastModified":"2026-12-24T22:34:35.292Z","location":"http://127.0.0.1:43367/scim/v2/Users/db0e33fa-f23d-4b4f-bb30-f9013a2b0575"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:43367/scim/v2/Users/db0e33fa-f23d-4b4f-bb30-f9013a2b0575
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db0e33fa-f23d-4b4f-bb30-f9013a2b0575","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.292Z","lastModified":"2026-12-24T22:34:35.351Z","location":"http://127.0.0.1:43367/scim/v2/Users/db0e33fa-f23d-4b4f-bb30-f9013a2b0575"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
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
    url: http://127.0.0.1:43367/scim/v2/Users/db0e33fa-f23d-4b4f-bb30-f9013a2b0575
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db0e33fa-f23d-4b4f-bb30-f9013a2b0575","externalId":"sp5mcwxcu55ys-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.292Z","lastModified":"2026-12-24T22:34:35.351Z","location":"http://127.0.0.1:43367/scim/v2/Users/db0e33fa-f23d-4b4f-bb30-f9013a2b0575"},"userName":"sp5mcwxcu55ys-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwxcu55ys
      l''équipe 東京","active":true,"emails":[{"value":"sp5mcwxcu55ys-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
