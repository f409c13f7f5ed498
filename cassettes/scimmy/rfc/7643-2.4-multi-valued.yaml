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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a535ed12-a9c2-4dfb-8a61-7db9f1e8d0a5","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.026Z","lastModified":"2026-12-24T22:35:16.026Z","location":"http://127.0.0.1:43367/scim/v2/Users/a535ed12-a9c2-4dfb-8a61-7db9f1e8d0a5"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a535ed12-a9c2-4dfb-8a61-7db9f1e8d0a5
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a535ed12-a9c2-4dfb-8a61-7db9f1e8d0a5","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.026Z","lastModified":"2026-12-24T22:35:16.046Z","location":"http://127.0.0.1:43367/scim/v2/Users/a535ed12-a9c2-4dfb-8a61-7db9f1e8d0a5"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a535ed12-a9c2-4dfb-8a61-7db9f1e8d0a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a535ed12-a9c2-4dfb-8a61-7db9f1e8d0a5","externalId":"sp5mcwxbj1et4-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.026Z","lastModified":"2026-12-24T22:35:16.046Z","location":"http://127.0.0.1:43367/scim/v2/Users/a535ed12-a9c2-4dfb-8a61-7db9f1e8d0a5"},"userName":"sp5mcwxbj1et4-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"885590a8-2a77-4ea5-9552-0c079f5e8354","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.164Z","lastModified":"2026-12-24T22:35:10.164Z","location":"http://127.0.0.1:43367/scim/v2/Users/885590a8-2a77-4ea5-9552-0c079f5e8354"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/885590a8-2a77-4ea5-9552-0c079f5e8354
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"885590a8-2a77-4ea5-9552-0c079f5e8354","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.164Z","lastModified":"2026-12-24T22:35:10.191Z","location":"http://127.0.0.1:43367/scim/v2/Users/885590a8-2a77-4ea5-9552-0c079f5e8354"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/885590a8-2a77-4ea5-9552-0c079f5e8354
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"885590a8-2a77-4ea5-9552-0c079f5e8354","externalId":"sp5mcwxnhs82v-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.164Z","lastModified":"2026-12-24T22:35:10.191Z","location":"http://127.0.0.1:43367/scim/v2/Users/885590a8-2a77-4ea5-9552-0c079f5e8354"},"userName":"sp5mcwxnhs82v-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d666d4e-6cda-404d-97d3-1c52238986ea","externalId":"sp5mcwxnhs82v-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.217Z","lastModified":"2026-12-24T22:35:10.217Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d666d4e-6cda-404d-97d3-1c52238986ea"},"userName":"sp5mcwxnhs82v-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d55e69d-d108-4ead-a66f-2c9b801c7495","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.776Z","lastModified":"2026-12-24T22:34:35.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/6d55e69d-d108-4ead-a66f-2c9b801c7495"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/6d55e69d-d108-4ead-a66f-2c9b801c7495
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d55e69d-d108-4ead-a66f-2c9b801c7495","externalId":"sp5mcwx3tg6d0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.776Z","lastModified":"2026-12-24T22:34:35.776Z","location":"http://127.0.0.1:43367/scim/v2/Users/6d55e69d-d108-4ead-a66f-2c9b801c7495"},"userName":"sp5mcwx3tg6d0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a43af77c-df40-40ac-a0f2-34bab8c90f55","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.805Z","lastModified":"2026-12-24T22:34:27.805Z","location":"http://127.0.0.1:43367/scim/v2/Users/a43af77c-df40-40ac-a0f2-34bab8c90f55"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a43af77c-df40-40ac-a0f2-34bab8c90f55
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a43af77c-df40-40ac-a0f2-34bab8c90f55","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.805Z","lastModified":"2026-12-24T22:34:27.805Z","location":"http://127.0.0.1:43367/scim/v2/Users/a43af77c-df40-40ac-a0f2-34bab8c90f55"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a43af77c-df40-40ac-a0f2-34bab8c90f55
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a43af77c-df40-40ac-a0f2-34bab8c90f55","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.805Z","lastModified":"2026-12-24T22:34:27.833Z","location":"http://127.0.0.1:43367/scim/v2/Users/a43af77c-df40-40ac-a0f2-34bab8c90f55"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a43af77c-df40-40ac-a0f2-34bab8c90f55
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a43af77c-df40-40ac-a0f2-34bab8c90f55","externalId":"sp5mcwx3694qb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:27.805Z","lastModified":"2026-12-24T22:34:27.833Z","location":"http://127.0.0.1:43367/scim/v2/Users/a43af77c-df40-40ac-a0f2-34bab8c90f55"},"userName":"sp5mcwx3694qb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d727c440-b3c6-4a64-af0b-8296e92c55eb","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.825Z","lastModified":"2026-12-24T22:34:35.825Z","location":"http://127.0.0.1:43367/scim/v2/Users/d727c440-b3c6-4a64-af0b-8296e92c55eb"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/d727c440-b3c6-4a64-af0b-8296e92c55eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d727c440-b3c6-4a64-af0b-8296e92c55eb","externalId":"sp5mcwx1df11h-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.825Z","lastModified":"2026-12-24T22:34:35.825Z","location":"http://127.0.0.1:43367/scim/v2/Users/d727c440-b3c6-4a64-af0b-8296e92c55eb"},"userName":"sp5mcwx1df11h-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"811b813d-e4ee-4bcf-a279-eaf2b831fc8e","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.882Z","lastModified":"2026-12-24T22:34:35.882Z","location":"http://127.0.0.1:43367/scim/v2/Users/811b813d-e4ee-4bcf-a279-eaf2b831fc8e"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/811b813d-e4ee-4bcf-a279-eaf2b831fc8e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"811b813d-e4ee-4bcf-a279-eaf2b831fc8e","externalId":"sp5mcwx4if4gv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:35.882Z","lastModified":"2026-12-24T22:34:35.882Z","location":"http://127.0.0.1:43367/scim/v2/Users/811b813d-e4ee-4bcf-a279-eaf2b831fc8e"},"userName":"sp5mcwx4if4gv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4if4gv","active":true,"emails":[{"value":"sp5mcwx4if4gv-plain@example.com"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
