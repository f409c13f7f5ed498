---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbj1et4","emails":[{"primary":true,"type":"work","value":"sp5mcwxbj1et4-ada@example.com"}],"externalId":"sp5mcwxbj1et4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbj1et4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.distinct-values
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8c21365-0aba-4753-afb4-f79b16d7b605","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.952Z","lastModified":"2026-12-20T06:50:35.952Z","location":"http://127.0.0.1:37045/scim/v2/Users/e8c21365-0aba-4753-afb4-f79b16d7b605"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.distinct-values
    url: http://127.0.0.1:37045/scim/v2/Users/e8c21365-0aba-4753-afb4-f79b16d7b605
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8c21365-0aba-4753-afb4-f79b16d7b605","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.952Z","lastModified":"2026-12-20T06:50:35.952Z","location":"http://127.0.0.1:37045/scim/v2/Users/e8c21365-0aba-4753-afb4-f79b16d7b605"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbj1et4","emails":[{"primary":true,"type":"work","value":"sp5mcwxbj1et4-ada@example.com"},{"type":"work","value":"sp5mcwxbj1et4-ada@example.com"}],"externalId":"sp5mcwxbj1et4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbj1et4-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.distinct-values
    url: http://127.0.0.1:37045/scim/v2/Users/e8c21365-0aba-4753-afb4-f79b16d7b605
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8c21365-0aba-4753-afb4-f79b16d7b605","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.952Z","lastModified":"2026-12-20T06:50:36.003Z","location":"http://127.0.0.1:37045/scim/v2/Users/e8c21365-0aba-4753-afb4-f79b16d7b605"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxbj1et4-ada@example.com","type":"work"}]}'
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
      - rfc.response.distinct-values
    url: http://127.0.0.1:37045/scim/v2/Users/e8c21365-0aba-4753-afb4-f79b16d7b605
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e8c21365-0aba-4753-afb4-f79b16d7b605","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.952Z","lastModified":"2026-12-20T06:50:36.003Z","location":"http://127.0.0.1:37045/scim/v2/Users/e8c21365-0aba-4753-afb4-f79b16d7b605"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxbj1et4-ada@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ada@example.com"}],"externalId":"sp5mcwxnhs82v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69635e3a-82d4-4985-96ea-9c5e8d9b6f68","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.369Z","lastModified":"2026-12-20T06:50:35.369Z","location":"http://127.0.0.1:37045/scim/v2/Users/69635e3a-82d4-4985-96ea-9c5e8d9b6f68"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.response.single-primary
    url: http://127.0.0.1:37045/scim/v2/Users/69635e3a-82d4-4985-96ea-9c5e8d9b6f68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69635e3a-82d4-4985-96ea-9c5e8d9b6f68","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.369Z","lastModified":"2026-12-20T06:50:35.369Z","location":"http://127.0.0.1:37045/scim/v2/Users/69635e3a-82d4-4985-96ea-9c5e8d9b6f68"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ada@example.com"},{"primary":true,"type":"home","value":"sp5mcwxnhs82v-ada2@example.com"}],"externalId":"sp5mcwxnhs82v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:37045/scim/v2/Users/69635e3a-82d4-4985-96ea-9c5e8d9b6f68
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69635e3a-82d4-4985-96ea-9c5e8d9b6f68","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.369Z","lastModified":"2026-12-20T06:50:35.427Z","location":"http://127.0.0.1:37045/scim/v2/Users/69635e3a-82d4-4985-96ea-9c5e8d9b6f68"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ada2@example.com","type":"home","primary":true}]}'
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
      - rfc.response.single-primary
    url: http://127.0.0.1:37045/scim/v2/Users/69635e3a-82d4-4985-96ea-9c5e8d9b6f68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"69635e3a-82d4-4985-96ea-9c5e8d9b6f68","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.369Z","lastModified":"2026-12-20T06:50:35.427Z","location":"http://127.0.0.1:37045/scim/v2/Users/69635e3a-82d4-4985-96ea-9c5e8d9b6f68"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ada2@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ben@example.com"},{"primary":true,"type":"home","value":"sp5mcwxnhs82v-ben2@example.com"}],"externalId":"sp5mcwxnhs82v-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.response.single-primary
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2fb8e26-cffb-4dc1-974a-75ca5c4f923f","externalId":"sp5mcwxnhs82v-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.473Z","lastModified":"2026-12-20T06:50:35.473Z","location":"http://127.0.0.1:37045/scim/v2/Users/f2fb8e26-cffb-4dc1-974a-75ca5c4f923f"},"userName":"sp5mcwxnhs82v-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ben@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ben2@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3tg6d0","emails":[{"type":"home","value":"sp5mcwx3tg6d0-home@example.com"},{"primary":true,"type":"work","value":"sp5mcwx3tg6d0-ada@example.com"}],"externalId":"sp5mcwx3tg6d0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3tg6d0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c8f8107-b8d3-41e4-bc0e-a36f1eb77573","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.945Z","lastModified":"2026-12-20T06:50:35.945Z","location":"http://127.0.0.1:37045/scim/v2/Users/8c8f8107-b8d3-41e4-bc0e-a36f1eb77573"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3tg6d0","active":true,"emails":[{"value":"sp5mcwx3tg6d0-home@example.com","type":"home"},{"value":"sp5mcwx3tg6d0-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.value.primary
    url: http://127.0.0.1:37045/scim/v2/Users/8c8f8107-b8d3-41e4-bc0e-a36f1eb77573
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c8f8107-b8d3-41e4-bc0e-a36f1eb77573","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.945Z","lastModified":"2026-12-20T06:50:35.945Z","location":"http://127.0.0.1:37045/scim/v2/Users/8c8f8107-b8d3-41e4-bc0e-a36f1eb77573"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3tg6d0","active":true,"emails":[{"value":"sp5mcwx3tg6d0-home@example.com","type":"home"},{"value":"sp5mcwx3tg6d0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3694qb","emails":[{"primary":true,"type":"work","value":"sp5mcwx3694qb-ada@example.com"},{"type":"home","value":"sp5mcwx3694qb-home@example.com"}],"externalId":"sp5mcwx3694qb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3694qb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary-moves
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"000732c4-1511-41e9-a847-3209282cddf2","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.363Z","lastModified":"2026-12-20T06:50:35.363Z","location":"http://127.0.0.1:37045/scim/v2/Users/000732c4-1511-41e9-a847-3209282cddf2"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx3694qb-home@example.com","type":"home"}]}'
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
      - rfc.value.primary-moves
    url: http://127.0.0.1:37045/scim/v2/Users/000732c4-1511-41e9-a847-3209282cddf2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"000732c4-1511-41e9-a847-3209282cddf2","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.363Z","lastModified":"2026-12-20T06:50:35.363Z","location":"http://127.0.0.1:37045/scim/v2/Users/000732c4-1511-41e9-a847-3209282cddf2"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx3694qb-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3694qb","emails":[{"primary":false,"type":"work","value":"sp5mcwx3694qb-ada@example.com"},{"primary":true,"type":"home","value":"sp5mcwx3694qb-home@example.com"}],"externalId":"sp5mcwx3694qb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3694qb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.primary-moves
    url: http://127.0.0.1:37045/scim/v2/Users/000732c4-1511-41e9-a847-3209282cddf2
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"000732c4-1511-41e9-a847-3209282cddf2","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.363Z","lastModified":"2026-12-20T06:50:35.412Z","location":"http://127.0.0.1:37045/scim/v2/Users/000732c4-1511-41e9-a847-3209282cddf2"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada@example.com","type":"work","primary":false},{"value":"sp5mcwx3694qb-home@example.com","type":"home","primary":true}]}'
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
      - rfc.value.primary-moves
    url: http://127.0.0.1:37045/scim/v2/Users/000732c4-1511-41e9-a847-3209282cddf2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"000732c4-1511-41e9-a847-3209282cddf2","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.363Z","lastModified":"2026-12-20T06:50:35.412Z","location":"http://127.0.0.1:37045/scim/v2/Users/000732c4-1511-41e9-a847-3209282cddf2"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada@example.com","type":"work","primary":false},{"value":"sp5mcwx3694qb-home@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1df11h","emails":[{"primary":true,"type":"work","value":"sp5mcwx1df11h-ada@example.com"},{"type":"work","value":"sp5mcwx1df11h-lab@example.com"}],"externalId":"sp5mcwx1df11h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1df11h-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.two-of-one-type
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d03a2286-6b55-46e8-9331-70519883f0d8","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.946Z","lastModified":"2026-12-20T06:50:35.946Z","location":"http://127.0.0.1:37045/scim/v2/Users/d03a2286-6b55-46e8-9331-70519883f0d8"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1df11h","active":true,"emails":[{"value":"sp5mcwx1df11h-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx1df11h-lab@example.com","type":"work"}]}'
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
      - rfc.value.two-of-one-type
    url: http://127.0.0.1:37045/scim/v2/Users/d03a2286-6b55-46e8-9331-70519883f0d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d03a2286-6b55-46e8-9331-70519883f0d8","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.946Z","lastModified":"2026-12-20T06:50:35.946Z","location":"http://127.0.0.1:37045/scim/v2/Users/d03a2286-6b55-46e8-9331-70519883f0d8"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1df11h","active":true,"emails":[{"value":"sp5mcwx1df11h-ada@example.com","type":"work","primary":true},{"value":"sp5mcwx1df11h-lab@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4if4gv","emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}],"externalId":"sp5mcwx4if4gv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4if4gv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.value.without-type
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"62087f59-cb78-400d-901b-043bf64f5512","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.935Z","lastModified":"2026-12-20T06:50:35.935Z","location":"http://127.0.0.1:37045/scim/v2/Users/62087f59-cb78-400d-901b-043bf64f5512"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4if4gv","active":true,"emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}]}'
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
      - rfc.value.without-type
    url: http://127.0.0.1:37045/scim/v2/Users/62087f59-cb78-400d-901b-043bf64f5512
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"62087f59-cb78-400d-901b-043bf64f5512","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.935Z","lastModified":"2026-12-20T06:50:35.935Z","location":"http://127.0.0.1:37045/scim/v2/Users/62087f59-cb78-400d-901b-043bf64f5512"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4if4gv","active":true,"emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
