---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbj1et4","emails":[{"primary":true,"type":"work","value":"sp5mcwxbj1et4-ada.mail@example.com"}],"externalId":"sp5mcwxbj1et4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbj1et4-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65e03184-7cf1-460d-88bc-10ff9af8a52c","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.176Z","lastModified":"2026-12-24T20:43:40.176Z","location":"http://127.0.0.1:37625/scim/v2/Users/65e03184-7cf1-460d-88bc-10ff9af8a52c"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbj1et4","emails":[{"primary":true,"type":"work","value":"sp5mcwxbj1et4-ada.mail@example.com"},{"type":"work","value":"sp5mcwxbj1et4-ada.mail@example.com"}],"externalId":"sp5mcwxbj1et4-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbj1et4-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/65e03184-7cf1-460d-88bc-10ff9af8a52c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65e03184-7cf1-460d-88bc-10ff9af8a52c","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.176Z","lastModified":"2026-12-24T20:43:40.182Z","location":"http://127.0.0.1:37625/scim/v2/Users/65e03184-7cf1-460d-88bc-10ff9af8a52c"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/65e03184-7cf1-460d-88bc-10ff9af8a52c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65e03184-7cf1-460d-88bc-10ff9af8a52c","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.176Z","lastModified":"2026-12-24T20:43:40.182Z","location":"http://127.0.0.1:37625/scim/v2/Users/65e03184-7cf1-460d-88bc-10ff9af8a52c"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbj1et4","active":true,"emails":[{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxbj1et4-ada.mail@example.com","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ada.mail@example.com"}],"externalId":"sp5mcwxnhs82v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0b09a0e-bfda-4474-ab84-6cb9162279ad","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.167Z","lastModified":"2026-12-24T20:43:38.167Z","location":"http://127.0.0.1:37625/scim/v2/Users/f0b09a0e-bfda-4474-ab84-6cb9162279ad"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ada.mail@example.com"},{"primary":true,"type":"home","value":"sp5mcwxnhs82v-ada2@example.com"}],"externalId":"sp5mcwxnhs82v-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f0b09a0e-bfda-4474-ab84-6cb9162279ad
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0b09a0e-bfda-4474-ab84-6cb9162279ad","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.167Z","lastModified":"2026-12-24T20:43:38.174Z","location":"http://127.0.0.1:37625/scim/v2/Users/f0b09a0e-bfda-4474-ab84-6cb9162279ad"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ada2@example.com","type":"home","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/f0b09a0e-bfda-4474-ab84-6cb9162279ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0b09a0e-bfda-4474-ab84-6cb9162279ad","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.167Z","lastModified":"2026-12-24T20:43:38.174Z","location":"http://127.0.0.1:37625/scim/v2/Users/f0b09a0e-bfda-4474-ab84-6cb9162279ad"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ada2@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnhs82v","emails":[{"primary":true,"type":"work","value":"sp5mcwxnhs82v-ben.mail@example.com"},{"primary":true,"type":"home","value":"sp5mcwxnhs82v-ben2@example.com"}],"externalId":"sp5mcwxnhs82v-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnhs82v-ben@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f4e8f51-69b8-4e49-9e0f-0eaa89d1b9aa","externalId":"sp5mcwxnhs82v-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.180Z","lastModified":"2026-12-24T20:43:38.180Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f4e8f51-69b8-4e49-9e0f-0eaa89d1b9aa"},"userName":"sp5mcwxnhs82v-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnhs82v","active":true,"emails":[{"value":"sp5mcwxnhs82v-ben.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxnhs82v-ben2@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3tg6d0","emails":[{"type":"home","value":"sp5mcwx3tg6d0-home@example.com"},{"primary":true,"type":"work","value":"sp5mcwx3tg6d0-ada.mail@example.com"}],"externalId":"sp5mcwx3tg6d0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3tg6d0-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7a90358-7581-4fc6-a0e6-a2acb3e73ff0","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.173Z","lastModified":"2026-12-24T20:43:32.173Z","location":"http://127.0.0.1:37625/scim/v2/Users/a7a90358-7581-4fc6-a0e6-a2acb3e73ff0"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3tg6d0","active":true,"emails":[{"value":"sp5mcwx3tg6d0-home@example.com","type":"home"},{"value":"sp5mcwx3tg6d0-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/a7a90358-7581-4fc6-a0e6-a2acb3e73ff0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7a90358-7581-4fc6-a0e6-a2acb3e73ff0","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.173Z","lastModified":"2026-12-24T20:43:32.173Z","location":"http://127.0.0.1:37625/scim/v2/Users/a7a90358-7581-4fc6-a0e6-a2acb3e73ff0"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3tg6d0","active":true,"emails":[{"value":"sp5mcwx3tg6d0-home@example.com","type":"home"},{"value":"sp5mcwx3tg6d0-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3694qb","emails":[{"primary":true,"type":"work","value":"sp5mcwx3694qb-ada.mail@example.com"},{"type":"home","value":"sp5mcwx3694qb-home@example.com"}],"externalId":"sp5mcwx3694qb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3694qb-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6abb5911-bb4f-4c25-bc2a-81d0e6160feb","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.395Z","lastModified":"2026-12-24T20:43:31.395Z","location":"http://127.0.0.1:37625/scim/v2/Users/6abb5911-bb4f-4c25-bc2a-81d0e6160feb"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx3694qb-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/6abb5911-bb4f-4c25-bc2a-81d0e6160feb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6abb5911-bb4f-4c25-bc2a-81d0e6160feb","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.395Z","lastModified":"2026-12-24T20:43:31.395Z","location":"http://127.0.0.1:37625/scim/v2/Users/6abb5911-bb4f-4c25-bc2a-81d0e6160feb"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx3694qb-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3694qb","emails":[{"primary":false,"type":"work","value":"sp5mcwx3694qb-ada.mail@example.com"},{"primary":true,"type":"home","value":"sp5mcwx3694qb-home@example.com"}],"externalId":"sp5mcwx3694qb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3694qb-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/6abb5911-bb4f-4c25-bc2a-81d0e6160feb
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6abb5911-bb4f-4c25-bc2a-81d0e6160feb","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.395Z","lastModified":"2026-12-24T20:43:31.400Z","location":"http://127.0.0.1:37625/scim/v2/Users/6abb5911-bb4f-4c25-bc2a-81d0e6160feb"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada.mail@example.com","type":"work","primary":false},{"value":"sp5mcwx3694qb-home@example.com","type":"home","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/6abb5911-bb4f-4c25-bc2a-81d0e6160feb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6abb5911-bb4f-4c25-bc2a-81d0e6160feb","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.395Z","lastModified":"2026-12-24T20:43:31.400Z","location":"http://127.0.0.1:37625/scim/v2/Users/6abb5911-bb4f-4c25-bc2a-81d0e6160feb"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3694qb","active":true,"emails":[{"value":"sp5mcwx3694qb-ada.mail@example.com","type":"work","primary":false},{"value":"sp5mcwx3694qb-home@example.com","type":"home","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1df11h","emails":[{"primary":true,"type":"work","value":"sp5mcwx1df11h-ada.mail@example.com"},{"type":"work","value":"sp5mcwx1df11h-lab@example.com"}],"externalId":"sp5mcwx1df11h-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1df11h-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bff539e8-8861-463f-b2ee-0d76b089de3b","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.178Z","lastModified":"2026-12-24T20:43:32.178Z","location":"http://127.0.0.1:37625/scim/v2/Users/bff539e8-8861-463f-b2ee-0d76b089de3b"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1df11h","active":true,"emails":[{"value":"sp5mcwx1df11h-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx1df11h-lab@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/bff539e8-8861-463f-b2ee-0d76b089de3b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bff539e8-8861-463f-b2ee-0d76b089de3b","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.178Z","lastModified":"2026-12-24T20:43:32.178Z","location":"http://127.0.0.1:37625/scim/v2/Users/bff539e8-8861-463f-b2ee-0d76b089de3b"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1df11h","active":true,"emails":[{"value":"sp5mcwx1df11h-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx1df11h-lab@example.com","type":"work"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b98698e-f036-4e11-91b8-ee02db9e5936","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.187Z","lastModified":"2026-12-24T20:43:32.187Z","location":"http://127.0.0.1:37625/scim/v2/Users/8b98698e-f036-4e11-91b8-ee02db9e5936"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/8b98698e-f036-4e11-91b8-ee02db9e5936
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b98698e-f036-4e11-91b8-ee02db9e5936","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.187Z","lastModified":"2026-12-24T20:43:32.187Z","location":"http://127.0.0.1:37625/scim/v2/Users/8b98698e-f036-4e11-91b8-ee02db9e5936"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4if4gv","active":true,"emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
