---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-cy.mail@example.com"}],"externalId":"sp5mcwxspq3wj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5046ec73-c263-4cf3-9112-8bc909ff35fe","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.412Z","lastModified":"2026-12-24T20:43:38.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/5046ec73-c263-4cf3-9112-8bc909ff35fe"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-eve.mail@example.com"}],"externalId":"sp5mcwxspq3wj-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b6e2a75-3e38-47bd-b1e6-bf649be510a2","externalId":"sp5mcwxspq3wj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.414Z","lastModified":"2026-12-24T20:43:38.414Z","location":"http://127.0.0.1:37625/scim/v2/Users/1b6e2a75-3e38-47bd-b1e6-bf649be510a2"},"userName":"sp5mcwxspq3wj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-ada.mail@example.com"}],"externalId":"sp5mcwxspq3wj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88425bfe-b79e-4b95-b566-624088864abd","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.415Z","lastModified":"2026-12-24T20:43:38.415Z","location":"http://127.0.0.1:37625/scim/v2/Users/88425bfe-b79e-4b95-b566-624088864abd"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-dee.mail@example.com"}],"externalId":"sp5mcwxspq3wj-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8dde80e2-7e0e-4d16-8778-daa986beaff8","externalId":"sp5mcwxspq3wj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.417Z","lastModified":"2026-12-24T20:43:38.417Z","location":"http://127.0.0.1:37625/scim/v2/Users/8dde80e2-7e0e-4d16-8778-daa986beaff8"},"userName":"sp5mcwxspq3wj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxspq3wj","emails":[{"primary":true,"type":"work","value":"sp5mcwxspq3wj-ben.mail@example.com"}],"externalId":"sp5mcwxspq3wj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxspq3wj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.before-paging
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cacbe56-1c7e-4b02-9004-6098669e183c","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.418Z","lastModified":"2026-12-24T20:43:38.418Z","location":"http://127.0.0.1:37625/scim/v2/Users/8cacbe56-1c7e-4b02-9004-6098669e183c"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.before-paging
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"88425bfe-b79e-4b95-b566-624088864abd","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.415Z","lastModified":"2026-12-24T20:43:38.415Z","location":"http://127.0.0.1:37625/scim/v2/Users/88425bfe-b79e-4b95-b566-624088864abd"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cacbe56-1c7e-4b02-9004-6098669e183c","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.418Z","lastModified":"2026-12-24T20:43:38.418Z","location":"http://127.0.0.1:37625/scim/v2/Users/8cacbe56-1c7e-4b02-9004-6098669e183c"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":2,"totalResults":5}'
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
      - rfc.sort.before-paging
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5046ec73-c263-4cf3-9112-8bc909ff35fe","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.412Z","lastModified":"2026-12-24T20:43:38.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/5046ec73-c263-4cf3-9112-8bc909ff35fe"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8dde80e2-7e0e-4d16-8778-daa986beaff8","externalId":"sp5mcwxspq3wj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.417Z","lastModified":"2026-12-24T20:43:38.417Z","location":"http://127.0.0.1:37625/scim/v2/Users/8dde80e2-7e0e-4d16-8778-daa986beaff8"},"userName":"sp5mcwxspq3wj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-dee.mail@example.com","type":"work","primary":true}]}],"startIndex":3,"itemsPerPage":2,"totalResults":5}'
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
      - rfc.sort.before-paging
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=5&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b6e2a75-3e38-47bd-b1e6-bf649be510a2","externalId":"sp5mcwxspq3wj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.414Z","lastModified":"2026-12-24T20:43:38.414Z","location":"http://127.0.0.1:37625/scim/v2/Users/1b6e2a75-3e38-47bd-b1e6-bf649be510a2"},"userName":"sp5mcwxspq3wj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-eve.mail@example.com","type":"work","primary":true}]}],"startIndex":5,"itemsPerPage":2,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-ben.mail@example.com"}],"externalId":"sp5mcwxn2s4e6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19d44c75-8f6a-4ee5-9a92-af224f315341","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.016Z","lastModified":"2026-12-24T20:43:35.016Z","location":"http://127.0.0.1:37625/scim/v2/Users/19d44c75-8f6a-4ee5-9a92-af224f315341"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-dee.mail@example.com"}],"externalId":"sp5mcwxn2s4e6-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd18b904-5fa4-4213-ab3c-7f231a992c25","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.040Z","lastModified":"2026-12-24T20:43:35.040Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd18b904-5fa4-4213-ab3c-7f231a992c25"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-ada.mail@example.com"}],"externalId":"sp5mcwxn2s4e6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6258b7d2-65ee-4c2a-90c3-29d96881ef8c","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.065Z","lastModified":"2026-12-24T20:43:35.065Z","location":"http://127.0.0.1:37625/scim/v2/Users/6258b7d2-65ee-4c2a-90c3-29d96881ef8c"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-eve.mail@example.com"}],"externalId":"sp5mcwxn2s4e6-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13825153-79e2-45a6-b534-6fc522321ca8","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.087Z","lastModified":"2026-12-24T20:43:35.087Z","location":"http://127.0.0.1:37625/scim/v2/Users/13825153-79e2-45a6-b534-6fc522321ca8"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxn2s4e6","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2s4e6-cy.mail@example.com"}],"externalId":"sp5mcwxn2s4e6-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2s4e6-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.date-time
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f9142fc5-b381-4a84-b33c-d6f9e955f7bf","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.114Z","lastModified":"2026-12-24T20:43:35.114Z","location":"http://127.0.0.1:37625/scim/v2/Users/f9142fc5-b381-4a84-b33c-d6f9e955f7bf"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.date-time
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=meta.created&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f9142fc5-b381-4a84-b33c-d6f9e955f7bf","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.114Z","lastModified":"2026-12-24T20:43:35.114Z","location":"http://127.0.0.1:37625/scim/v2/Users/f9142fc5-b381-4a84-b33c-d6f9e955f7bf"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13825153-79e2-45a6-b534-6fc522321ca8","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.087Z","lastModified":"2026-12-24T20:43:35.087Z","location":"http://127.0.0.1:37625/scim/v2/Users/13825153-79e2-45a6-b534-6fc522321ca8"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6258b7d2-65ee-4c2a-90c3-29d96881ef8c","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.065Z","lastModified":"2026-12-24T20:43:35.065Z","location":"http://127.0.0.1:37625/scim/v2/Users/6258b7d2-65ee-4c2a-90c3-29d96881ef8c"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd18b904-5fa4-4213-ab3c-7f231a992c25","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.040Z","lastModified":"2026-12-24T20:43:35.040Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd18b904-5fa4-4213-ab3c-7f231a992c25"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19d44c75-8f6a-4ee5-9a92-af224f315341","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.016Z","lastModified":"2026-12-24T20:43:35.016Z","location":"http://127.0.0.1:37625/scim/v2/Users/19d44c75-8f6a-4ee5-9a92-af224f315341"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
      - rfc.sort.date-time
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=meta.created&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19d44c75-8f6a-4ee5-9a92-af224f315341","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.016Z","lastModified":"2026-12-24T20:43:35.016Z","location":"http://127.0.0.1:37625/scim/v2/Users/19d44c75-8f6a-4ee5-9a92-af224f315341"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd18b904-5fa4-4213-ab3c-7f231a992c25","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.040Z","lastModified":"2026-12-24T20:43:35.040Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd18b904-5fa4-4213-ab3c-7f231a992c25"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6258b7d2-65ee-4c2a-90c3-29d96881ef8c","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.065Z","lastModified":"2026-12-24T20:43:35.065Z","location":"http://127.0.0.1:37625/scim/v2/Users/6258b7d2-65ee-4c2a-90c3-29d96881ef8c"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13825153-79e2-45a6-b534-6fc522321ca8","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.087Z","lastModified":"2026-12-24T20:43:35.087Z","location":"http://127.0.0.1:37625/scim/v2/Users/13825153-79e2-45a6-b534-6fc522321ca8"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f9142fc5-b381-4a84-b33c-d6f9e955f7bf","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.114Z","lastModified":"2026-12-24T20:43:35.114Z","location":"http://127.0.0.1:37625/scim/v2/Users/f9142fc5-b381-4a84-b33c-d6f9e955f7bf"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-cy.mail@example.com"}],"externalId":"sp5mcwxt7nypf-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ee8b5f1-9305-4c48-aed5-ac1e6dd8966d","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.583Z","lastModified":"2026-12-24T20:43:40.583Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ee8b5f1-9305-4c48-aed5-ac1e6dd8966d"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-eve.mail@example.com"}],"externalId":"sp5mcwxt7nypf-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65e4ad97-7700-41a9-b455-6954b59cf5c9","externalId":"sp5mcwxt7nypf-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.586Z","lastModified":"2026-12-24T20:43:40.586Z","location":"http://127.0.0.1:37625/scim/v2/Users/65e4ad97-7700-41a9-b455-6954b59cf5c9"},"userName":"sp5mcwxt7nypf-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-ada.mail@example.com"}],"externalId":"sp5mcwxt7nypf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c0bf3f3-ce8d-4dee-829e-54c053f9fd11","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.592Z","lastModified":"2026-12-24T20:43:40.592Z","location":"http://127.0.0.1:37625/scim/v2/Users/5c0bf3f3-ce8d-4dee-829e-54c053f9fd11"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-dee.mail@example.com"}],"externalId":"sp5mcwxt7nypf-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1ea267c-7a0c-4d33-8dfe-7c55e3c91625","externalId":"sp5mcwxt7nypf-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.600Z","lastModified":"2026-12-24T20:43:40.600Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1ea267c-7a0c-4d33-8dfe-7c55e3c91625"},"userName":"sp5mcwxt7nypf-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxt7nypf","emails":[{"primary":true,"type":"work","value":"sp5mcwxt7nypf-ben.mail@example.com"}],"externalId":"sp5mcwxt7nypf-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt7nypf-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2beab410-982f-430e-aeaf-af385aec27e8","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.602Z","lastModified":"2026-12-24T20:43:40.602Z","location":"http://127.0.0.1:37625/scim/v2/Users/2beab410-982f-430e-aeaf-af385aec27e8"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.default-ascending
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=userName&filter=userName%20sw%20%22sp5mcwxt7nypf%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c0bf3f3-ce8d-4dee-829e-54c053f9fd11","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.592Z","lastModified":"2026-12-24T20:43:40.592Z","location":"http://127.0.0.1:37625/scim/v2/Users/5c0bf3f3-ce8d-4dee-829e-54c053f9fd11"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2beab410-982f-430e-aeaf-af385aec27e8","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.602Z","lastModified":"2026-12-24T20:43:40.602Z","location":"http://127.0.0.1:37625/scim/v2/Users/2beab410-982f-430e-aeaf-af385aec27e8"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ee8b5f1-9305-4c48-aed5-ac1e6dd8966d","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.583Z","lastModified":"2026-12-24T20:43:40.583Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ee8b5f1-9305-4c48-aed5-ac1e6dd8966d"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1ea267c-7a0c-4d33-8dfe-7c55e3c91625","externalId":"sp5mcwxt7nypf-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.600Z","lastModified":"2026-12-24T20:43:40.600Z","location":"http://127.0.0.1:37625/scim/v2/Users/d1ea267c-7a0c-4d33-8dfe-7c55e3c91625"},"userName":"sp5mcwxt7nypf-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65e4ad97-7700-41a9-b455-6954b59cf5c9","externalId":"sp5mcwxt7nypf-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.586Z","lastModified":"2026-12-24T20:43:40.586Z","location":"http://127.0.0.1:37625/scim/v2/Users/65e4ad97-7700-41a9-b455-6954b59cf5c9"},"userName":"sp5mcwxt7nypf-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-eve.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgzjunk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgzjunk-ada.mail@example.com"}],"externalId":"sp5mcwxgzjunk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"west"},"userName":"sp5mcwxgzjunk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f9270531-e314-4371-a3b7-839c74c24c75","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.334Z","lastModified":"2026-12-24T20:43:35.334Z","location":"http://127.0.0.1:37625/scim/v2/Users/f9270531-e314-4371-a3b7-839c74c24c75"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"west"}}'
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
      - rfc.sort.extension
    url: http://127.0.0.1:37625/scim/v2/Users/f9270531-e314-4371-a3b7-839c74c24c75
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f9270531-e314-4371-a3b7-839c74c24c75","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.334Z","lastModified":"2026-12-24T20:43:35.334Z","location":"http://127.0.0.1:37625/scim/v2/Users/f9270531-e314-4371-a3b7-839c74c24c75"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"west"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxgzjunk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgzjunk-ben.mail@example.com"}],"externalId":"sp5mcwxgzjunk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"east"},"userName":"sp5mcwxgzjunk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d674c1ce-8fef-44c0-b325-2de236958a94","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.340Z","lastModified":"2026-12-24T20:43:35.340Z","location":"http://127.0.0.1:37625/scim/v2/Users/d674c1ce-8fef-44c0-b325-2de236958a94"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"east"}}'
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
      - rfc.sort.extension
    url: http://127.0.0.1:37625/scim/v2/Users/d674c1ce-8fef-44c0-b325-2de236958a94
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d674c1ce-8fef-44c0-b325-2de236958a94","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.340Z","lastModified":"2026-12-24T20:43:35.340Z","location":"http://127.0.0.1:37625/scim/v2/Users/d674c1ce-8fef-44c0-b325-2de236958a94"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"east"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxgzjunk","emails":[{"primary":true,"type":"work","value":"sp5mcwxgzjunk-cy.mail@example.com"}],"externalId":"sp5mcwxgzjunk-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"north"},"userName":"sp5mcwxgzjunk-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.extension
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"04129d5c-8f4e-4ab9-8db1-6486bb30f28b","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.347Z","lastModified":"2026-12-24T20:43:35.347Z","location":"http://127.0.0.1:37625/scim/v2/Users/04129d5c-8f4e-4ab9-8db1-6486bb30f28b"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-cy.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"north"}}'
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
      - rfc.sort.extension
    url: http://127.0.0.1:37625/scim/v2/Users/04129d5c-8f4e-4ab9-8db1-6486bb30f28b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"04129d5c-8f4e-4ab9-8db1-6486bb30f28b","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.347Z","lastModified":"2026-12-24T20:43:35.347Z","location":"http://127.0.0.1:37625/scim/v2/Users/04129d5c-8f4e-4ab9-8db1-6486bb30f28b"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-cy.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"north"}}'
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
      - rfc.sort.extension
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxgzjunk%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"f9270531-e314-4371-a3b7-839c74c24c75","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.334Z","lastModified":"2026-12-24T20:43:35.334Z","location":"http://127.0.0.1:37625/scim/v2/Users/f9270531-e314-4371-a3b7-839c74c24c75"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"west"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d674c1ce-8fef-44c0-b325-2de236958a94","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.340Z","lastModified":"2026-12-24T20:43:35.340Z","location":"http://127.0.0.1:37625/scim/v2/Users/d674c1ce-8fef-44c0-b325-2de236958a94"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"east"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"04129d5c-8f4e-4ab9-8db1-6486bb30f28b","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.347Z","lastModified":"2026-12-24T20:43:35.347Z","location":"http://127.0.0.1:37625/scim/v2/Users/04129d5c-8f4e-4ab9-8db1-6486bb30f28b"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-cy.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"north"}}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwxblp401","emails":[{"primary":true,"type":"work","value":"sp5mcwxblp401-eve.mail@example.com"}],"externalId":"sp5mcwxblp401-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8b28035-3227-45f8-9b7a-41f1c5487850","externalId":"sp5mcwxblp401-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.591Z","lastModified":"2026-12-24T20:43:37.591Z","location":"http://127.0.0.1:37625/scim/v2/Users/f8b28035-3227-45f8-9b7a-41f1c5487850"},"userName":"sp5mcwxblp401-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxblp401","emails":[{"primary":true,"type":"work","value":"sp5mcwxblp401-ben.mail@example.com"}],"externalId":"sp5mcwxblp401-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"faede121-1d8b-41f9-8ada-ecb33990f457","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.597Z","lastModified":"2026-12-24T20:43:37.597Z","location":"http://127.0.0.1:37625/scim/v2/Users/faede121-1d8b-41f9-8ada-ecb33990f457"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxblp401","emails":[{"primary":true,"type":"work","value":"sp5mcwxblp401-ada.mail@example.com"}],"externalId":"sp5mcwxblp401-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee290cc0-1749-4435-b103-0f8779bc213f","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.604Z","lastModified":"2026-12-24T20:43:37.604Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee290cc0-1749-4435-b103-0f8779bc213f"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwxblp401","emails":[{"primary":true,"type":"work","value":"sp5mcwxblp401-dee.mail@example.com"}],"externalId":"sp5mcwxblp401-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8c54088-7ec9-453f-8d11-b99d1558b38b","externalId":"sp5mcwxblp401-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.607Z","lastModified":"2026-12-24T20:43:37.607Z","location":"http://127.0.0.1:37625/scim/v2/Users/c8c54088-7ec9-453f-8d11-b99d1558b38b"},"userName":"sp5mcwxblp401-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxblp401","emails":[{"type":"work","value":"sp5mcwxblp401-c@example.com"},{"type":"home","value":"sp5mcwxblp401-z@example.com"}],"externalId":"sp5mcwxblp401-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxblp401-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.first-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ac65b5b-1ed9-44e9-9cd6-0cdee7912814","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.615Z","lastModified":"2026-12-24T20:43:37.615Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ac65b5b-1ed9-44e9-9cd6-0cdee7912814"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-c@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}'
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
      - rfc.sort.first-value
    url: http://127.0.0.1:37625/scim/v2/Users/6ac65b5b-1ed9-44e9-9cd6-0cdee7912814
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ac65b5b-1ed9-44e9-9cd6-0cdee7912814","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.615Z","lastModified":"2026-12-24T20:43:37.615Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ac65b5b-1ed9-44e9-9cd6-0cdee7912814"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-c@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}'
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
      - rfc.sort.first-value
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxblp401%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8b28035-3227-45f8-9b7a-41f1c5487850","externalId":"sp5mcwxblp401-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.591Z","lastModified":"2026-12-24T20:43:37.591Z","location":"http://127.0.0.1:37625/scim/v2/Users/f8b28035-3227-45f8-9b7a-41f1c5487850"},"userName":"sp5mcwxblp401-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"faede121-1d8b-41f9-8ada-ecb33990f457","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.597Z","lastModified":"2026-12-24T20:43:37.597Z","location":"http://127.0.0.1:37625/scim/v2/Users/faede121-1d8b-41f9-8ada-ecb33990f457"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee290cc0-1749-4435-b103-0f8779bc213f","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.604Z","lastModified":"2026-12-24T20:43:37.604Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee290cc0-1749-4435-b103-0f8779bc213f"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8c54088-7ec9-453f-8d11-b99d1558b38b","externalId":"sp5mcwxblp401-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.607Z","lastModified":"2026-12-24T20:43:37.607Z","location":"http://127.0.0.1:37625/scim/v2/Users/c8c54088-7ec9-453f-8d11-b99d1558b38b"},"userName":"sp5mcwxblp401-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6ac65b5b-1ed9-44e9-9cd6-0cdee7912814","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.615Z","lastModified":"2026-12-24T20:43:37.615Z","location":"http://127.0.0.1:37625/scim/v2/Users/6ac65b5b-1ed9-44e9-9cd6-0cdee7912814"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-c@example.com","type":"work"},{"value":"sp5mcwxblp401-z@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-c","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b5ef29a0-b8d1-47b2-84e3-c569867a2ea9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.862Z","lastModified":"2026-12-24T20:43:36.862Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b5ef29a0-b8d1-47b2-84e3-c569867a2ea9"},"displayName":"sp5mcwxijyho5-c"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-e","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"665bb766-adf3-4002-b247-4eb0605a108b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.869Z","lastModified":"2026-12-24T20:43:36.869Z","location":"http://127.0.0.1:37625/scim/v2/Groups/665bb766-adf3-4002-b247-4eb0605a108b"},"displayName":"sp5mcwxijyho5-e"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-a","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a23dc657-4e3a-4f57-b3e0-610b42b99be0","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.871Z","lastModified":"2026-12-24T20:43:36.871Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a23dc657-4e3a-4f57-b3e0-610b42b99be0"},"displayName":"sp5mcwxijyho5-a"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-d","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"73dbdf2b-e510-4837-af0d-f60c9838ea3c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.875Z","lastModified":"2026-12-24T20:43:36.875Z","location":"http://127.0.0.1:37625/scim/v2/Groups/73dbdf2b-e510-4837-af0d-f60c9838ea3c"},"displayName":"sp5mcwxijyho5-d"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxijyho5-b","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.groups
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb64c567-afec-44f9-b02d-a7a8819bb71d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.878Z","lastModified":"2026-12-24T20:43:36.878Z","location":"http://127.0.0.1:37625/scim/v2/Groups/bb64c567-afec-44f9-b02d-a7a8819bb71d"},"displayName":"sp5mcwxijyho5-b"}'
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
      - rfc.sort.groups
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b5ef29a0-b8d1-47b2-84e3-c569867a2ea9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.862Z","lastModified":"2026-12-24T20:43:36.862Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b5ef29a0-b8d1-47b2-84e3-c569867a2ea9"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"665bb766-adf3-4002-b247-4eb0605a108b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.869Z","lastModified":"2026-12-24T20:43:36.869Z","location":"http://127.0.0.1:37625/scim/v2/Groups/665bb766-adf3-4002-b247-4eb0605a108b"},"displayName":"sp5mcwxijyho5-e"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a23dc657-4e3a-4f57-b3e0-610b42b99be0","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.871Z","lastModified":"2026-12-24T20:43:36.871Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a23dc657-4e3a-4f57-b3e0-610b42b99be0"},"displayName":"sp5mcwxijyho5-a"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"73dbdf2b-e510-4837-af0d-f60c9838ea3c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.875Z","lastModified":"2026-12-24T20:43:36.875Z","location":"http://127.0.0.1:37625/scim/v2/Groups/73dbdf2b-e510-4837-af0d-f60c9838ea3c"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb64c567-afec-44f9-b02d-a7a8819bb71d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.878Z","lastModified":"2026-12-24T20:43:36.878Z","location":"http://127.0.0.1:37625/scim/v2/Groups/bb64c567-afec-44f9-b02d-a7a8819bb71d"},"displayName":"sp5mcwxijyho5-b"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
      - rfc.sort.groups
    url: http://127.0.0.1:37625/scim/v2/Groups?sortBy=displayName&sortOrder=ascending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a23dc657-4e3a-4f57-b3e0-610b42b99be0","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.871Z","lastModified":"2026-12-24T20:43:36.871Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a23dc657-4e3a-4f57-b3e0-610b42b99be0"},"displayName":"sp5mcwxijyho5-a"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb64c567-afec-44f9-b02d-a7a8819bb71d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.878Z","lastModified":"2026-12-24T20:43:36.878Z","location":"http://127.0.0.1:37625/scim/v2/Groups/bb64c567-afec-44f9-b02d-a7a8819bb71d"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b5ef29a0-b8d1-47b2-84e3-c569867a2ea9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.862Z","lastModified":"2026-12-24T20:43:36.862Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b5ef29a0-b8d1-47b2-84e3-c569867a2ea9"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"73dbdf2b-e510-4837-af0d-f60c9838ea3c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.875Z","lastModified":"2026-12-24T20:43:36.875Z","location":"http://127.0.0.1:37625/scim/v2/Groups/73dbdf2b-e510-4837-af0d-f60c9838ea3c"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"665bb766-adf3-4002-b247-4eb0605a108b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.869Z","lastModified":"2026-12-24T20:43:36.869Z","location":"http://127.0.0.1:37625/scim/v2/Groups/665bb766-adf3-4002-b247-4eb0605a108b"},"displayName":"sp5mcwxijyho5-e"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
      - rfc.sort.groups
    url: http://127.0.0.1:37625/scim/v2/Groups?sortBy=displayName&sortOrder=descending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"665bb766-adf3-4002-b247-4eb0605a108b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.869Z","lastModified":"2026-12-24T20:43:36.869Z","location":"http://127.0.0.1:37625/scim/v2/Groups/665bb766-adf3-4002-b247-4eb0605a108b"},"displayName":"sp5mcwxijyho5-e"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"73dbdf2b-e510-4837-af0d-f60c9838ea3c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.875Z","lastModified":"2026-12-24T20:43:36.875Z","location":"http://127.0.0.1:37625/scim/v2/Groups/73dbdf2b-e510-4837-af0d-f60c9838ea3c"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b5ef29a0-b8d1-47b2-84e3-c569867a2ea9","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.862Z","lastModified":"2026-12-24T20:43:36.862Z","location":"http://127.0.0.1:37625/scim/v2/Groups/b5ef29a0-b8d1-47b2-84e3-c569867a2ea9"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bb64c567-afec-44f9-b02d-a7a8819bb71d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.878Z","lastModified":"2026-12-24T20:43:36.878Z","location":"http://127.0.0.1:37625/scim/v2/Groups/bb64c567-afec-44f9-b02d-a7a8819bb71d"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a23dc657-4e3a-4f57-b3e0-610b42b99be0","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.871Z","lastModified":"2026-12-24T20:43:36.871Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a23dc657-4e3a-4f57-b3e0-610b42b99be0"},"displayName":"sp5mcwxijyho5-a"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-cy.mail@example.com"}],"externalId":"sp5mcwxick41z-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e5bb066-a0ee-4fa6-b88e-9815e79b14d9","externalId":"sp5mcwxick41z-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.619Z","lastModified":"2026-12-24T20:43:40.619Z","location":"http://127.0.0.1:37625/scim/v2/Users/0e5bb066-a0ee-4fa6-b88e-9815e79b14d9"},"userName":"sp5mcwxick41z-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-eve.mail@example.com"}],"externalId":"sp5mcwxick41z-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"276237c0-0d6c-4296-884a-52ce5ff77f59","externalId":"sp5mcwxick41z-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.624Z","lastModified":"2026-12-24T20:43:40.624Z","location":"http://127.0.0.1:37625/scim/v2/Users/276237c0-0d6c-4296-884a-52ce5ff77f59"},"userName":"sp5mcwxick41z-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-ada.mail@example.com"}],"externalId":"sp5mcwxick41z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e890bc6b-f62d-48ca-a669-336cdcf6551f","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.632Z","lastModified":"2026-12-24T20:43:40.632Z","location":"http://127.0.0.1:37625/scim/v2/Users/e890bc6b-f62d-48ca-a669-336cdcf6551f"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-Dee.mail@example.com"}],"externalId":"sp5mcwxick41z-Dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-Dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"586ffe90-7ef8-4de9-bad2-41598f499f8f","externalId":"sp5mcwxick41z-Dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.635Z","lastModified":"2026-12-24T20:43:40.635Z","location":"http://127.0.0.1:37625/scim/v2/Users/586ffe90-7ef8-4de9-bad2-41598f499f8f"},"userName":"sp5mcwxick41z-Dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxick41z","emails":[{"primary":true,"type":"work","value":"sp5mcwxick41z-Ben.mail@example.com"}],"externalId":"sp5mcwxick41z-Ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxick41z-Ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12a94f2c-e7a6-494e-b711-2c07e501dcdb","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.637Z","lastModified":"2026-12-24T20:43:40.637Z","location":"http://127.0.0.1:37625/scim/v2/Users/12a94f2c-e7a6-494e-b711-2c07e501dcdb"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxick41z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e890bc6b-f62d-48ca-a669-336cdcf6551f","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.632Z","lastModified":"2026-12-24T20:43:40.632Z","location":"http://127.0.0.1:37625/scim/v2/Users/e890bc6b-f62d-48ca-a669-336cdcf6551f"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12a94f2c-e7a6-494e-b711-2c07e501dcdb","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.637Z","lastModified":"2026-12-24T20:43:40.637Z","location":"http://127.0.0.1:37625/scim/v2/Users/12a94f2c-e7a6-494e-b711-2c07e501dcdb"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e5bb066-a0ee-4fa6-b88e-9815e79b14d9","externalId":"sp5mcwxick41z-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.619Z","lastModified":"2026-12-24T20:43:40.619Z","location":"http://127.0.0.1:37625/scim/v2/Users/0e5bb066-a0ee-4fa6-b88e-9815e79b14d9"},"userName":"sp5mcwxick41z-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"586ffe90-7ef8-4de9-bad2-41598f499f8f","externalId":"sp5mcwxick41z-Dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.635Z","lastModified":"2026-12-24T20:43:40.635Z","location":"http://127.0.0.1:37625/scim/v2/Users/586ffe90-7ef8-4de9-bad2-41598f499f8f"},"userName":"sp5mcwxick41z-Dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"276237c0-0d6c-4296-884a-52ce5ff77f59","externalId":"sp5mcwxick41z-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.624Z","lastModified":"2026-12-24T20:43:40.624Z","location":"http://127.0.0.1:37625/scim/v2/Users/276237c0-0d6c-4296-884a-52ce5ff77f59"},"userName":"sp5mcwxick41z-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-eve.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxptkke1","emails":[{"primary":true,"type":"work","value":"sp5mcwxptkke1-ada.mail@example.com"}],"externalId":"sp5mcwxptkke1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxptkke1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d2b37de-b508-45c0-a1a0-3839fd5082f4","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.137Z","lastModified":"2026-12-24T20:43:35.137Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d2b37de-b508-45c0-a1a0-3839fd5082f4"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxptkke1","emails":[{"primary":true,"type":"work","value":"sp5mcwxptkke1-ben.mail@example.com"}],"externalId":"sp5mcwxptkke1-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxptkke1-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c898c9e-1a03-40c2-b07c-fb37383e6116","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.141Z","lastModified":"2026-12-24T20:43:35.141Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c898c9e-1a03-40c2-b07c-fb37383e6116"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users/9c898c9e-1a03-40c2-b07c-fb37383e6116
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c898c9e-1a03-40c2-b07c-fb37383e6116","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.141Z","lastModified":"2026-12-24T20:43:35.141Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c898c9e-1a03-40c2-b07c-fb37383e6116"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxptkke1","emails":[{"primary":true,"type":"work","value":"sp5mcwxptkke1-cy.mail@example.com"}],"externalId":"sp5mcwxptkke1-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"clerk","userName":"sp5mcwxptkke1-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e8693aa-5a77-49ae-b4f6-9a273ea25eec","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.150Z","lastModified":"2026-12-24T20:43:35.150Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e8693aa-5a77-49ae-b4f6-9a273ea25eec"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users/6e8693aa-5a77-49ae-b4f6-9a273ea25eec
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e8693aa-5a77-49ae-b4f6-9a273ea25eec","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.150Z","lastModified":"2026-12-24T20:43:35.150Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e8693aa-5a77-49ae-b4f6-9a273ea25eec"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=title&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e8693aa-5a77-49ae-b4f6-9a273ea25eec","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.150Z","lastModified":"2026-12-24T20:43:35.150Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e8693aa-5a77-49ae-b4f6-9a273ea25eec"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c898c9e-1a03-40c2-b07c-fb37383e6116","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.141Z","lastModified":"2026-12-24T20:43:35.141Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c898c9e-1a03-40c2-b07c-fb37383e6116"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d2b37de-b508-45c0-a1a0-3839fd5082f4","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.137Z","lastModified":"2026-12-24T20:43:35.137Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d2b37de-b508-45c0-a1a0-3839fd5082f4"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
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
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=title&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d2b37de-b508-45c0-a1a0-3839fd5082f4","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.137Z","lastModified":"2026-12-24T20:43:35.137Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d2b37de-b508-45c0-a1a0-3839fd5082f4"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c898c9e-1a03-40c2-b07c-fb37383e6116","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.141Z","lastModified":"2026-12-24T20:43:35.141Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c898c9e-1a03-40c2-b07c-fb37383e6116"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e8693aa-5a77-49ae-b4f6-9a273ea25eec","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.150Z","lastModified":"2026-12-24T20:43:35.150Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e8693aa-5a77-49ae-b4f6-9a273ea25eec"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxptkke1","emails":[{"primary":true,"type":"work","value":"sp5mcwxptkke1-ada.mail@example.com"}],"externalId":"sp5mcwxptkke1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"analyst","userName":"sp5mcwxptkke1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users/9d2b37de-b508-45c0-a1a0-3839fd5082f4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d2b37de-b508-45c0-a1a0-3839fd5082f4","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.137Z","lastModified":"2026-12-24T20:43:35.169Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d2b37de-b508-45c0-a1a0-3839fd5082f4"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","title":"analyst","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.missing-values
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=title&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d2b37de-b508-45c0-a1a0-3839fd5082f4","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.137Z","lastModified":"2026-12-24T20:43:35.169Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d2b37de-b508-45c0-a1a0-3839fd5082f4"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","title":"analyst","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6e8693aa-5a77-49ae-b4f6-9a273ea25eec","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.150Z","lastModified":"2026-12-24T20:43:35.150Z","location":"http://127.0.0.1:37625/scim/v2/Users/6e8693aa-5a77-49ae-b4f6-9a273ea25eec"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c898c9e-1a03-40c2-b07c-fb37383e6116","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.141Z","lastModified":"2026-12-24T20:43:35.141Z","location":"http://127.0.0.1:37625/scim/v2/Users/9c898c9e-1a03-40c2-b07c-fb37383e6116"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-cy.mail@example.com"}],"externalId":"sp5mcwx826cqj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86a77cf4-3ef6-4ab8-8b2b-c5849f52d773","externalId":"sp5mcwx826cqj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.433Z","lastModified":"2026-12-24T20:43:38.433Z","location":"http://127.0.0.1:37625/scim/v2/Users/86a77cf4-3ef6-4ab8-8b2b-c5849f52d773"},"userName":"sp5mcwx826cqj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-eve.mail@example.com"}],"externalId":"sp5mcwx826cqj-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f279e54-6613-4245-89c6-9e5397057ec0","externalId":"sp5mcwx826cqj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.435Z","lastModified":"2026-12-24T20:43:38.435Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f279e54-6613-4245-89c6-9e5397057ec0"},"userName":"sp5mcwx826cqj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-ada.mail@example.com"}],"externalId":"sp5mcwx826cqj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3edd452-59c8-4f1b-b282-4250d80a4528","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.437Z","lastModified":"2026-12-24T20:43:38.437Z","location":"http://127.0.0.1:37625/scim/v2/Users/a3edd452-59c8-4f1b-b282-4250d80a4528"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-dee.mail@example.com"}],"externalId":"sp5mcwx826cqj-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce42af43-a7e1-4f8c-9170-df3a53c42f21","externalId":"sp5mcwx826cqj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.439Z","lastModified":"2026-12-24T20:43:38.439Z","location":"http://127.0.0.1:37625/scim/v2/Users/ce42af43-a7e1-4f8c-9170-df3a53c42f21"},"userName":"sp5mcwx826cqj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx826cqj","emails":[{"primary":true,"type":"work","value":"sp5mcwx826cqj-ben.mail@example.com"}],"externalId":"sp5mcwx826cqj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx826cqj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a84def06-6180-483b-b0bf-9f4b522c73c6","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.440Z","lastModified":"2026-12-24T20:43:38.440Z","location":"http://127.0.0.1:37625/scim/v2/Users/a84def06-6180-483b-b0bf-9f4b522c73c6"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.name-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=USERNAME&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwx826cqj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"86a77cf4-3ef6-4ab8-8b2b-c5849f52d773","externalId":"sp5mcwx826cqj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.433Z","lastModified":"2026-12-24T20:43:38.433Z","location":"http://127.0.0.1:37625/scim/v2/Users/86a77cf4-3ef6-4ab8-8b2b-c5849f52d773"},"userName":"sp5mcwx826cqj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f279e54-6613-4245-89c6-9e5397057ec0","externalId":"sp5mcwx826cqj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.435Z","lastModified":"2026-12-24T20:43:38.435Z","location":"http://127.0.0.1:37625/scim/v2/Users/2f279e54-6613-4245-89c6-9e5397057ec0"},"userName":"sp5mcwx826cqj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3edd452-59c8-4f1b-b282-4250d80a4528","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.437Z","lastModified":"2026-12-24T20:43:38.437Z","location":"http://127.0.0.1:37625/scim/v2/Users/a3edd452-59c8-4f1b-b282-4250d80a4528"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce42af43-a7e1-4f8c-9170-df3a53c42f21","externalId":"sp5mcwx826cqj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.439Z","lastModified":"2026-12-24T20:43:38.439Z","location":"http://127.0.0.1:37625/scim/v2/Users/ce42af43-a7e1-4f8c-9170-df3a53c42f21"},"userName":"sp5mcwx826cqj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a84def06-6180-483b-b0bf-9f4b522c73c6","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.440Z","lastModified":"2026-12-24T20:43:38.440Z","location":"http://127.0.0.1:37625/scim/v2/Users/a84def06-6180-483b-b0bf-9f4b522c73c6"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxa8ddrx","emails":[{"type":"home","value":"sp5mcwxa8ddrx-a@example.com"},{"primary":true,"type":"work","value":"sp5mcwxa8ddrx-z@example.com"}],"externalId":"sp5mcwxa8ddrx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8ddrx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fde751a-f071-4887-9a21-614a19bbd6f2","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.386Z","lastModified":"2026-12-24T20:43:35.386Z","location":"http://127.0.0.1:37625/scim/v2/Users/0fde751a-f071-4887-9a21-614a19bbd6f2"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.primary-value
    url: http://127.0.0.1:37625/scim/v2/Users/0fde751a-f071-4887-9a21-614a19bbd6f2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fde751a-f071-4887-9a21-614a19bbd6f2","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.386Z","lastModified":"2026-12-24T20:43:35.386Z","location":"http://127.0.0.1:37625/scim/v2/Users/0fde751a-f071-4887-9a21-614a19bbd6f2"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxa8ddrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8ddrx-cy.mail@example.com"}],"externalId":"sp5mcwxa8ddrx-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8ddrx-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8090e913-a7b7-4adf-a765-e5dae3b390de","externalId":"sp5mcwxa8ddrx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.393Z","lastModified":"2026-12-24T20:43:35.393Z","location":"http://127.0.0.1:37625/scim/v2/Users/8090e913-a7b7-4adf-a765-e5dae3b390de"},"userName":"sp5mcwxa8ddrx-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxa8ddrx","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8ddrx-ben.mail@example.com"}],"externalId":"sp5mcwxa8ddrx-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8ddrx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.primary-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b79fc862-b765-4500-8cb7-3f7faca1c773","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.398Z","lastModified":"2026-12-24T20:43:35.398Z","location":"http://127.0.0.1:37625/scim/v2/Users/b79fc862-b765-4500-8cb7-3f7faca1c773"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.primary-value
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa8ddrx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fde751a-f071-4887-9a21-614a19bbd6f2","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.386Z","lastModified":"2026-12-24T20:43:35.386Z","location":"http://127.0.0.1:37625/scim/v2/Users/0fde751a-f071-4887-9a21-614a19bbd6f2"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8090e913-a7b7-4adf-a765-e5dae3b390de","externalId":"sp5mcwxa8ddrx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.393Z","lastModified":"2026-12-24T20:43:35.393Z","location":"http://127.0.0.1:37625/scim/v2/Users/8090e913-a7b7-4adf-a765-e5dae3b390de"},"userName":"sp5mcwxa8ddrx-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b79fc862-b765-4500-8cb7-3f7faca1c773","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.398Z","lastModified":"2026-12-24T20:43:35.398Z","location":"http://127.0.0.1:37625/scim/v2/Users/b79fc862-b765-4500-8cb7-3f7faca1c773"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxshngdx","emails":[{"primary":true,"type":"work","value":"sp5mcwxshngdx-ada.mail@example.com"}],"externalId":"sp5mcwxshngdx-ada-ext","name":{"familyName":"west","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshngdx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02108d25-9ca1-490b-9b76-6ee66871b9a8","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.268Z","lastModified":"2026-12-24T20:43:35.268Z","location":"http://127.0.0.1:37625/scim/v2/Users/02108d25-9ca1-490b-9b76-6ee66871b9a8"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/02108d25-9ca1-490b-9b76-6ee66871b9a8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02108d25-9ca1-490b-9b76-6ee66871b9a8","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.268Z","lastModified":"2026-12-24T20:43:35.268Z","location":"http://127.0.0.1:37625/scim/v2/Users/02108d25-9ca1-490b-9b76-6ee66871b9a8"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxshngdx","emails":[{"primary":true,"type":"work","value":"sp5mcwxshngdx-ben.mail@example.com"}],"externalId":"sp5mcwxshngdx-ben-ext","name":{"familyName":"east","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshngdx-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bae68df9-d1a4-425b-8cc8-06d5ada9d5ef","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.276Z","lastModified":"2026-12-24T20:43:35.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/bae68df9-d1a4-425b-8cc8-06d5ada9d5ef"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/bae68df9-d1a4-425b-8cc8-06d5ada9d5ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bae68df9-d1a4-425b-8cc8-06d5ada9d5ef","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.276Z","lastModified":"2026-12-24T20:43:35.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/bae68df9-d1a4-425b-8cc8-06d5ada9d5ef"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxshngdx","emails":[{"primary":true,"type":"work","value":"sp5mcwxshngdx-cy.mail@example.com"}],"externalId":"sp5mcwxshngdx-cy-ext","name":{"familyName":"north","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshngdx-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f2d4212-9f30-4c15-9f86-22efb8a6f413","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.284Z","lastModified":"2026-12-24T20:43:35.284Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f2d4212-9f30-4c15-9f86-22efb8a6f413"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/9f2d4212-9f30-4c15-9f86-22efb8a6f413
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f2d4212-9f30-4c15-9f86-22efb8a6f413","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.284Z","lastModified":"2026-12-24T20:43:35.284Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f2d4212-9f30-4c15-9f86-22efb8a6f413"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=name.familyName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bae68df9-d1a4-425b-8cc8-06d5ada9d5ef","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.276Z","lastModified":"2026-12-24T20:43:35.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/bae68df9-d1a4-425b-8cc8-06d5ada9d5ef"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f2d4212-9f30-4c15-9f86-22efb8a6f413","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.284Z","lastModified":"2026-12-24T20:43:35.284Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f2d4212-9f30-4c15-9f86-22efb8a6f413"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02108d25-9ca1-490b-9b76-6ee66871b9a8","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.268Z","lastModified":"2026-12-24T20:43:35.268Z","location":"http://127.0.0.1:37625/scim/v2/Users/02108d25-9ca1-490b-9b76-6ee66871b9a8"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=name.familyName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02108d25-9ca1-490b-9b76-6ee66871b9a8","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.268Z","lastModified":"2026-12-24T20:43:35.268Z","location":"http://127.0.0.1:37625/scim/v2/Users/02108d25-9ca1-490b-9b76-6ee66871b9a8"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f2d4212-9f30-4c15-9f86-22efb8a6f413","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.284Z","lastModified":"2026-12-24T20:43:35.284Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f2d4212-9f30-4c15-9f86-22efb8a6f413"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bae68df9-d1a4-425b-8cc8-06d5ada9d5ef","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.276Z","lastModified":"2026-12-24T20:43:35.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/bae68df9-d1a4-425b-8cc8-06d5ada9d5ef"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxshngdx","emails":[{"primary":true,"type":"work","value":"sp5mcwxshngdx-ada.mail@example.com"}],"externalId":"sp5mcwxshngdx-ada-ext","name":{"familyName":"centre","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxshngdx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/02108d25-9ca1-490b-9b76-6ee66871b9a8
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02108d25-9ca1-490b-9b76-6ee66871b9a8","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.268Z","lastModified":"2026-12-24T20:43:35.319Z","location":"http://127.0.0.1:37625/scim/v2/Users/02108d25-9ca1-490b-9b76-6ee66871b9a8"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"centre","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=name.familyName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02108d25-9ca1-490b-9b76-6ee66871b9a8","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.268Z","lastModified":"2026-12-24T20:43:35.319Z","location":"http://127.0.0.1:37625/scim/v2/Users/02108d25-9ca1-490b-9b76-6ee66871b9a8"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"centre","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bae68df9-d1a4-425b-8cc8-06d5ada9d5ef","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.276Z","lastModified":"2026-12-24T20:43:35.276Z","location":"http://127.0.0.1:37625/scim/v2/Users/bae68df9-d1a4-425b-8cc8-06d5ada9d5ef"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f2d4212-9f30-4c15-9f86-22efb8a6f413","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.284Z","lastModified":"2026-12-24T20:43:35.284Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f2d4212-9f30-4c15-9f86-22efb8a6f413"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxmg4xtt","emails":[{"primary":true,"type":"work","value":"sp5mcwxmg4xtt-cy.mail@example.com"}],"externalId":"sp5mcwxmg4xtt-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmg4xtt-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.unreturned-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f6e18f1-3cbf-4b19-8a02-e3f95cf8f4d7","externalId":"sp5mcwxmg4xtt-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.655Z","lastModified":"2026-12-24T20:43:40.655Z","location":"http://127.0.0.1:37625/scim/v2/Users/6f6e18f1-3cbf-4b19-8a02-e3f95cf8f4d7"},"userName":"sp5mcwxmg4xtt-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxmg4xtt","active":true,"emails":[{"value":"sp5mcwxmg4xtt-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwxmg4xtt","emails":[{"primary":true,"type":"work","value":"sp5mcwxmg4xtt-eve.mail@example.com"}],"externalId":"sp5mcwxmg4xtt-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmg4xtt-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.unreturned-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36a306be-05c7-4949-8ec2-a1181f3a7ddc","externalId":"sp5mcwxmg4xtt-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.660Z","lastModified":"2026-12-24T20:43:40.660Z","location":"http://127.0.0.1:37625/scim/v2/Users/36a306be-05c7-4949-8ec2-a1181f3a7ddc"},"userName":"sp5mcwxmg4xtt-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxmg4xtt","active":true,"emails":[{"value":"sp5mcwxmg4xtt-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmg4xtt","emails":[{"primary":true,"type":"work","value":"sp5mcwxmg4xtt-ada.mail@example.com"}],"externalId":"sp5mcwxmg4xtt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmg4xtt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.unreturned-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8542e038-dfa5-46fd-a7e9-982e7168f660","externalId":"sp5mcwxmg4xtt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.665Z","lastModified":"2026-12-24T20:43:40.665Z","location":"http://127.0.0.1:37625/scim/v2/Users/8542e038-dfa5-46fd-a7e9-982e7168f660"},"userName":"sp5mcwxmg4xtt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmg4xtt","active":true,"emails":[{"value":"sp5mcwxmg4xtt-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwxmg4xtt","emails":[{"primary":true,"type":"work","value":"sp5mcwxmg4xtt-dee.mail@example.com"}],"externalId":"sp5mcwxmg4xtt-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmg4xtt-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.unreturned-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ef9c217-3744-4534-a4a3-fe207520bab0","externalId":"sp5mcwxmg4xtt-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.669Z","lastModified":"2026-12-24T20:43:40.669Z","location":"http://127.0.0.1:37625/scim/v2/Users/9ef9c217-3744-4534-a4a3-fe207520bab0"},"userName":"sp5mcwxmg4xtt-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxmg4xtt","active":true,"emails":[{"value":"sp5mcwxmg4xtt-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmg4xtt","emails":[{"primary":true,"type":"work","value":"sp5mcwxmg4xtt-ben.mail@example.com"}],"externalId":"sp5mcwxmg4xtt-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmg4xtt-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.unreturned-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b1f4f7f7-592f-470a-acee-160009aa343d","externalId":"sp5mcwxmg4xtt-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.676Z","lastModified":"2026-12-24T20:43:40.676Z","location":"http://127.0.0.1:37625/scim/v2/Users/b1f4f7f7-592f-470a-acee-160009aa343d"},"userName":"sp5mcwxmg4xtt-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmg4xtt","active":true,"emails":[{"value":"sp5mcwxmg4xtt-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.unreturned-attribute
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=userName&attributes=externalId&filter=userName%20sw%20%22sp5mcwxmg4xtt%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"6f6e18f1-3cbf-4b19-8a02-e3f95cf8f4d7","externalId":"sp5mcwxmg4xtt-cy-ext"},{"id":"36a306be-05c7-4949-8ec2-a1181f3a7ddc","externalId":"sp5mcwxmg4xtt-eve-ext"},{"id":"8542e038-dfa5-46fd-a7e9-982e7168f660","externalId":"sp5mcwxmg4xtt-ada-ext"},{"id":"9ef9c217-3744-4534-a4a3-fe207520bab0","externalId":"sp5mcwxmg4xtt-dee-ext"},{"id":"b1f4f7f7-592f-470a-acee-160009aa343d","externalId":"sp5mcwxmg4xtt-ben-ext"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"C Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-c.mail@example.com"}],"externalId":"sp5mcwxa3558i-c-ext","name":{"familyName":"Quill","givenName":"C"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-c@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ae6695f-a36d-4137-bf04-665cbd044129","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.794Z","lastModified":"2026-12-24T20:43:36.794Z","location":"http://127.0.0.1:37625/scim/v2/Users/7ae6695f-a36d-4137-bf04-665cbd044129"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"E Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-e.mail@example.com"}],"externalId":"sp5mcwxa3558i-e-ext","name":{"familyName":"Quill","givenName":"E"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-e@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f41f1a4-3345-4ef3-ba4a-ccdd8722b200","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.800Z","lastModified":"2026-12-24T20:43:36.800Z","location":"http://127.0.0.1:37625/scim/v2/Users/4f41f1a4-3345-4ef3-ba4a-ccdd8722b200"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-e.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"A Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-a.mail@example.com"}],"externalId":"sp5mcwxa3558i-a-ext","name":{"familyName":"Quill","givenName":"A"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-a@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff1eb076-6eed-433f-9030-1984a6c7a6b2","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.804Z","lastModified":"2026-12-24T20:43:36.804Z","location":"http://127.0.0.1:37625/scim/v2/Users/ff1eb076-6eed-433f-9030-1984a6c7a6b2"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"D Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-d.mail@example.com"}],"externalId":"sp5mcwxa3558i-d-ext","name":{"familyName":"Quill","givenName":"D"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-d@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d8793f8-51ac-436a-99ac-d9e970a0d302","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.815Z","lastModified":"2026-12-24T20:43:36.815Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d8793f8-51ac-436a-99ac-d9e970a0d302"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"B Quill sp5mcwxa3558i","emails":[{"primary":true,"type":"work","value":"sp5mcwxa3558i-b.mail@example.com"}],"externalId":"sp5mcwxa3558i-b-ext","name":{"familyName":"Quill","givenName":"B"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa3558i-b@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.sort.users
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29186735-e283-4484-91b8-7860afd9afc2","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.818Z","lastModified":"2026-12-24T20:43:36.818Z","location":"http://127.0.0.1:37625/scim/v2/Users/29186735-e283-4484-91b8-7860afd9afc2"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.sort.users
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ae6695f-a36d-4137-bf04-665cbd044129","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.794Z","lastModified":"2026-12-24T20:43:36.794Z","location":"http://127.0.0.1:37625/scim/v2/Users/7ae6695f-a36d-4137-bf04-665cbd044129"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f41f1a4-3345-4ef3-ba4a-ccdd8722b200","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.800Z","lastModified":"2026-12-24T20:43:36.800Z","location":"http://127.0.0.1:37625/scim/v2/Users/4f41f1a4-3345-4ef3-ba4a-ccdd8722b200"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-e.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff1eb076-6eed-433f-9030-1984a6c7a6b2","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.804Z","lastModified":"2026-12-24T20:43:36.804Z","location":"http://127.0.0.1:37625/scim/v2/Users/ff1eb076-6eed-433f-9030-1984a6c7a6b2"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d8793f8-51ac-436a-99ac-d9e970a0d302","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.815Z","lastModified":"2026-12-24T20:43:36.815Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d8793f8-51ac-436a-99ac-d9e970a0d302"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29186735-e283-4484-91b8-7860afd9afc2","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.818Z","lastModified":"2026-12-24T20:43:36.818Z","location":"http://127.0.0.1:37625/scim/v2/Users/29186735-e283-4484-91b8-7860afd9afc2"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
      - rfc.sort.users
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff1eb076-6eed-433f-9030-1984a6c7a6b2","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.804Z","lastModified":"2026-12-24T20:43:36.804Z","location":"http://127.0.0.1:37625/scim/v2/Users/ff1eb076-6eed-433f-9030-1984a6c7a6b2"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29186735-e283-4484-91b8-7860afd9afc2","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.818Z","lastModified":"2026-12-24T20:43:36.818Z","location":"http://127.0.0.1:37625/scim/v2/Users/29186735-e283-4484-91b8-7860afd9afc2"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ae6695f-a36d-4137-bf04-665cbd044129","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.794Z","lastModified":"2026-12-24T20:43:36.794Z","location":"http://127.0.0.1:37625/scim/v2/Users/7ae6695f-a36d-4137-bf04-665cbd044129"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d8793f8-51ac-436a-99ac-d9e970a0d302","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.815Z","lastModified":"2026-12-24T20:43:36.815Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d8793f8-51ac-436a-99ac-d9e970a0d302"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f41f1a4-3345-4ef3-ba4a-ccdd8722b200","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.800Z","lastModified":"2026-12-24T20:43:36.800Z","location":"http://127.0.0.1:37625/scim/v2/Users/4f41f1a4-3345-4ef3-ba4a-ccdd8722b200"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-e.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
      - rfc.sort.users
    url: http://127.0.0.1:37625/scim/v2/Users?sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f41f1a4-3345-4ef3-ba4a-ccdd8722b200","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.800Z","lastModified":"2026-12-24T20:43:36.800Z","location":"http://127.0.0.1:37625/scim/v2/Users/4f41f1a4-3345-4ef3-ba4a-ccdd8722b200"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-e.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d8793f8-51ac-436a-99ac-d9e970a0d302","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.815Z","lastModified":"2026-12-24T20:43:36.815Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d8793f8-51ac-436a-99ac-d9e970a0d302"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ae6695f-a36d-4137-bf04-665cbd044129","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.794Z","lastModified":"2026-12-24T20:43:36.794Z","location":"http://127.0.0.1:37625/scim/v2/Users/7ae6695f-a36d-4137-bf04-665cbd044129"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29186735-e283-4484-91b8-7860afd9afc2","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.818Z","lastModified":"2026-12-24T20:43:36.818Z","location":"http://127.0.0.1:37625/scim/v2/Users/29186735-e283-4484-91b8-7860afd9afc2"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff1eb076-6eed-433f-9030-1984a6c7a6b2","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.804Z","lastModified":"2026-12-24T20:43:36.804Z","location":"http://127.0.0.1:37625/scim/v2/Users/ff1eb076-6eed-433f-9030-1984a6c7a6b2"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
