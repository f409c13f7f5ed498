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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4d5d139-fc82-4ccc-8dab-ad21a6a1ea9b","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.024Z","lastModified":"2026-12-24T19:52:57.024Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4d5d139-fc82-4ccc-8dab-ad21a6a1ea9b"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23510313-18ff-418f-95d0-6c5491cd917f","externalId":"sp5mcwxspq3wj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.035Z","lastModified":"2026-12-24T19:52:57.035Z","location":"http://127.0.0.1:38545/scim/v2/Users/23510313-18ff-418f-95d0-6c5491cd917f"},"userName":"sp5mcwxspq3wj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c221d3e5-19cc-47aa-86ac-c1e6b98345a0","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.038Z","lastModified":"2026-12-24T19:52:57.038Z","location":"http://127.0.0.1:38545/scim/v2/Users/c221d3e5-19cc-47aa-86ac-c1e6b98345a0"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d11f0383-288a-4d4b-a6cc-7864518189fe","externalId":"sp5mcwxspq3wj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.047Z","lastModified":"2026-12-24T19:52:57.047Z","location":"http://127.0.0.1:38545/scim/v2/Users/d11f0383-288a-4d4b-a6cc-7864518189fe"},"userName":"sp5mcwxspq3wj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6be8ad79-e1e8-48c3-8b80-2561c91beb77","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.049Z","lastModified":"2026-12-24T19:52:57.049Z","location":"http://127.0.0.1:38545/scim/v2/Users/6be8ad79-e1e8-48c3-8b80-2561c91beb77"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c221d3e5-19cc-47aa-86ac-c1e6b98345a0","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.038Z","lastModified":"2026-12-24T19:52:57.038Z","location":"http://127.0.0.1:38545/scim/v2/Users/c221d3e5-19cc-47aa-86ac-c1e6b98345a0"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6be8ad79-e1e8-48c3-8b80-2561c91beb77","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.049Z","lastModified":"2026-12-24T19:52:57.049Z","location":"http://127.0.0.1:38545/scim/v2/Users/6be8ad79-e1e8-48c3-8b80-2561c91beb77"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f4d5d139-fc82-4ccc-8dab-ad21a6a1ea9b","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.024Z","lastModified":"2026-12-24T19:52:57.024Z","location":"http://127.0.0.1:38545/scim/v2/Users/f4d5d139-fc82-4ccc-8dab-ad21a6a1ea9b"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d11f0383-288a-4d4b-a6cc-7864518189fe","externalId":"sp5mcwxspq3wj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.047Z","lastModified":"2026-12-24T19:52:57.047Z","location":"http://127.0.0.1:38545/scim/v2/Users/d11f0383-288a-4d4b-a6cc-7864518189fe"},"userName":"sp5mcwxspq3wj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=5&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23510313-18ff-418f-95d0-6c5491cd917f","externalId":"sp5mcwxspq3wj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.035Z","lastModified":"2026-12-24T19:52:57.035Z","location":"http://127.0.0.1:38545/scim/v2/Users/23510313-18ff-418f-95d0-6c5491cd917f"},"userName":"sp5mcwxspq3wj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0f721b8-fc74-428a-918c-739b894c7ae3","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.982Z","lastModified":"2026-12-24T19:52:49.982Z","location":"http://127.0.0.1:38545/scim/v2/Users/c0f721b8-fc74-428a-918c-739b894c7ae3"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"873e75ae-b25b-438d-87a7-4d9a65d50c98","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.009Z","lastModified":"2026-12-24T19:52:50.009Z","location":"http://127.0.0.1:38545/scim/v2/Users/873e75ae-b25b-438d-87a7-4d9a65d50c98"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4297be8-4c2e-4ee2-8273-165f7ce517b2","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.043Z","lastModified":"2026-12-24T19:52:50.043Z","location":"http://127.0.0.1:38545/scim/v2/Users/d4297be8-4c2e-4ee2-8273-165f7ce517b2"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8fe05a3-68b7-46f8-9cfb-d76a1475bbc2","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.068Z","lastModified":"2026-12-24T19:52:50.068Z","location":"http://127.0.0.1:38545/scim/v2/Users/d8fe05a3-68b7-46f8-9cfb-d76a1475bbc2"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06dd7815-4b0a-4918-bdfc-d4c015dad0bf","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.094Z","lastModified":"2026-12-24T19:52:50.094Z","location":"http://127.0.0.1:38545/scim/v2/Users/06dd7815-4b0a-4918-bdfc-d4c015dad0bf"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=meta.created&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06dd7815-4b0a-4918-bdfc-d4c015dad0bf","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.094Z","lastModified":"2026-12-24T19:52:50.094Z","location":"http://127.0.0.1:38545/scim/v2/Users/06dd7815-4b0a-4918-bdfc-d4c015dad0bf"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8fe05a3-68b7-46f8-9cfb-d76a1475bbc2","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.068Z","lastModified":"2026-12-24T19:52:50.068Z","location":"http://127.0.0.1:38545/scim/v2/Users/d8fe05a3-68b7-46f8-9cfb-d76a1475bbc2"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4297be8-4c2e-4ee2-8273-165f7ce517b2","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.043Z","lastModified":"2026-12-24T19:52:50.043Z","location":"http://127.0.0.1:38545/scim/v2/Users/d4297be8-4c2e-4ee2-8273-165f7ce517b2"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"873e75ae-b25b-438d-87a7-4d9a65d50c98","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.009Z","lastModified":"2026-12-24T19:52:50.009Z","location":"http://127.0.0.1:38545/scim/v2/Users/873e75ae-b25b-438d-87a7-4d9a65d50c98"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0f721b8-fc74-428a-918c-739b894c7ae3","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.982Z","lastModified":"2026-12-24T19:52:49.982Z","location":"http://127.0.0.1:38545/scim/v2/Users/c0f721b8-fc74-428a-918c-739b894c7ae3"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=meta.created&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c0f721b8-fc74-428a-918c-739b894c7ae3","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:49.982Z","lastModified":"2026-12-24T19:52:49.982Z","location":"http://127.0.0.1:38545/scim/v2/Users/c0f721b8-fc74-428a-918c-739b894c7ae3"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"873e75ae-b25b-438d-87a7-4d9a65d50c98","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.009Z","lastModified":"2026-12-24T19:52:50.009Z","location":"http://127.0.0.1:38545/scim/v2/Users/873e75ae-b25b-438d-87a7-4d9a65d50c98"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4297be8-4c2e-4ee2-8273-165f7ce517b2","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.043Z","lastModified":"2026-12-24T19:52:50.043Z","location":"http://127.0.0.1:38545/scim/v2/Users/d4297be8-4c2e-4ee2-8273-165f7ce517b2"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8fe05a3-68b7-46f8-9cfb-d76a1475bbc2","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.068Z","lastModified":"2026-12-24T19:52:50.068Z","location":"http://127.0.0.1:38545/scim/v2/Users/d8fe05a3-68b7-46f8-9cfb-d76a1475bbc2"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"06dd7815-4b0a-4918-bdfc-d4c015dad0bf","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.094Z","lastModified":"2026-12-24T19:52:50.094Z","location":"http://127.0.0.1:38545/scim/v2/Users/06dd7815-4b0a-4918-bdfc-d4c015dad0bf"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3e8bd88-1b3f-4aea-a1b2-dc8c61710a93","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.920Z","lastModified":"2026-12-24T19:53:00.920Z","location":"http://127.0.0.1:38545/scim/v2/Users/c3e8bd88-1b3f-4aea-a1b2-dc8c61710a93"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26cff633-c98f-4440-a2fe-800e37e6c306","externalId":"sp5mcwxt7nypf-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.932Z","lastModified":"2026-12-24T19:53:00.932Z","location":"http://127.0.0.1:38545/scim/v2/Users/26cff633-c98f-4440-a2fe-800e37e6c306"},"userName":"sp5mcwxt7nypf-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74d4d5e7-dbd2-4c32-9f44-8dace37ce3d6","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.938Z","lastModified":"2026-12-24T19:53:00.938Z","location":"http://127.0.0.1:38545/scim/v2/Users/74d4d5e7-dbd2-4c32-9f44-8dace37ce3d6"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"795da435-56f4-48f2-8703-21e876fbd035","externalId":"sp5mcwxt7nypf-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.961Z","lastModified":"2026-12-24T19:53:00.961Z","location":"http://127.0.0.1:38545/scim/v2/Users/795da435-56f4-48f2-8703-21e876fbd035"},"userName":"sp5mcwxt7nypf-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd03333f-0dda-4eae-8d77-acb442f46798","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.970Z","lastModified":"2026-12-24T19:53:00.970Z","location":"http://127.0.0.1:38545/scim/v2/Users/bd03333f-0dda-4eae-8d77-acb442f46798"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=userName&filter=userName%20sw%20%22sp5mcwxt7nypf%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74d4d5e7-dbd2-4c32-9f44-8dace37ce3d6","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.938Z","lastModified":"2026-12-24T19:53:00.938Z","location":"http://127.0.0.1:38545/scim/v2/Users/74d4d5e7-dbd2-4c32-9f44-8dace37ce3d6"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd03333f-0dda-4eae-8d77-acb442f46798","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.970Z","lastModified":"2026-12-24T19:53:00.970Z","location":"http://127.0.0.1:38545/scim/v2/Users/bd03333f-0dda-4eae-8d77-acb442f46798"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3e8bd88-1b3f-4aea-a1b2-dc8c61710a93","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.920Z","lastModified":"2026-12-24T19:53:00.920Z","location":"http://127.0.0.1:38545/scim/v2/Users/c3e8bd88-1b3f-4aea-a1b2-dc8c61710a93"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"795da435-56f4-48f2-8703-21e876fbd035","externalId":"sp5mcwxt7nypf-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.961Z","lastModified":"2026-12-24T19:53:00.961Z","location":"http://127.0.0.1:38545/scim/v2/Users/795da435-56f4-48f2-8703-21e876fbd035"},"userName":"sp5mcwxt7nypf-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26cff633-c98f-4440-a2fe-800e37e6c306","externalId":"sp5mcwxt7nypf-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.932Z","lastModified":"2026-12-24T19:53:00.932Z","location":"http://127.0.0.1:38545/scim/v2/Users/26cff633-c98f-4440-a2fe-800e37e6c306"},"userName":"sp5mcwxt7nypf-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c20def16-48c0-45eb-84e5-807bfaf23456","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.462Z","lastModified":"2026-12-24T19:52:50.462Z","location":"http://127.0.0.1:38545/scim/v2/Users/c20def16-48c0-45eb-84e5-807bfaf23456"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c20def16-48c0-45eb-84e5-807bfaf23456
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c20def16-48c0-45eb-84e5-807bfaf23456","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.462Z","lastModified":"2026-12-24T19:52:50.462Z","location":"http://127.0.0.1:38545/scim/v2/Users/c20def16-48c0-45eb-84e5-807bfaf23456"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"480137b6-23b1-4eea-8a6b-c5b7665a62c1","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.481Z","lastModified":"2026-12-24T19:52:50.481Z","location":"http://127.0.0.1:38545/scim/v2/Users/480137b6-23b1-4eea-8a6b-c5b7665a62c1"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/480137b6-23b1-4eea-8a6b-c5b7665a62c1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"480137b6-23b1-4eea-8a6b-c5b7665a62c1","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.481Z","lastModified":"2026-12-24T19:52:50.481Z","location":"http://127.0.0.1:38545/scim/v2/Users/480137b6-23b1-4eea-8a6b-c5b7665a62c1"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4471e033-29c4-4659-900d-f383fc5f5797","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.505Z","lastModified":"2026-12-24T19:52:50.505Z","location":"http://127.0.0.1:38545/scim/v2/Users/4471e033-29c4-4659-900d-f383fc5f5797"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users/4471e033-29c4-4659-900d-f383fc5f5797
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4471e033-29c4-4659-900d-f383fc5f5797","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.505Z","lastModified":"2026-12-24T19:52:50.505Z","location":"http://127.0.0.1:38545/scim/v2/Users/4471e033-29c4-4659-900d-f383fc5f5797"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxgzjunk%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c20def16-48c0-45eb-84e5-807bfaf23456","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.462Z","lastModified":"2026-12-24T19:52:50.462Z","location":"http://127.0.0.1:38545/scim/v2/Users/c20def16-48c0-45eb-84e5-807bfaf23456"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"west"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"480137b6-23b1-4eea-8a6b-c5b7665a62c1","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.481Z","lastModified":"2026-12-24T19:52:50.481Z","location":"http://127.0.0.1:38545/scim/v2/Users/480137b6-23b1-4eea-8a6b-c5b7665a62c1"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"east"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4471e033-29c4-4659-900d-f383fc5f5797","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.505Z","lastModified":"2026-12-24T19:52:50.505Z","location":"http://127.0.0.1:38545/scim/v2/Users/4471e033-29c4-4659-900d-f383fc5f5797"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1683738b-3d11-44f0-a2cd-ce62bbc57ab5","externalId":"sp5mcwxblp401-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.314Z","lastModified":"2026-12-24T19:52:55.314Z","location":"http://127.0.0.1:38545/scim/v2/Users/1683738b-3d11-44f0-a2cd-ce62bbc57ab5"},"userName":"sp5mcwxblp401-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6415880-1cf1-4e5d-97a3-1e83b3d79ee8","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.320Z","lastModified":"2026-12-24T19:52:55.320Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6415880-1cf1-4e5d-97a3-1e83b3d79ee8"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6cb24af-327e-4311-a7c3-6142c76ed6f5","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.321Z","lastModified":"2026-12-24T19:52:55.321Z","location":"http://127.0.0.1:38545/scim/v2/Users/c6cb24af-327e-4311-a7c3-6142c76ed6f5"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19554584-129f-42d5-adb7-f9e7cc70be63","externalId":"sp5mcwxblp401-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.322Z","lastModified":"2026-12-24T19:52:55.322Z","location":"http://127.0.0.1:38545/scim/v2/Users/19554584-129f-42d5-adb7-f9e7cc70be63"},"userName":"sp5mcwxblp401-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0118e17-3165-4490-8e2d-2269fa6814a9","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.324Z","lastModified":"2026-12-24T19:52:55.324Z","location":"http://127.0.0.1:38545/scim/v2/Users/f0118e17-3165-4490-8e2d-2269fa6814a9"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users/f0118e17-3165-4490-8e2d-2269fa6814a9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0118e17-3165-4490-8e2d-2269fa6814a9","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.324Z","lastModified":"2026-12-24T19:52:55.324Z","location":"http://127.0.0.1:38545/scim/v2/Users/f0118e17-3165-4490-8e2d-2269fa6814a9"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxblp401%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1683738b-3d11-44f0-a2cd-ce62bbc57ab5","externalId":"sp5mcwxblp401-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.314Z","lastModified":"2026-12-24T19:52:55.314Z","location":"http://127.0.0.1:38545/scim/v2/Users/1683738b-3d11-44f0-a2cd-ce62bbc57ab5"},"userName":"sp5mcwxblp401-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6415880-1cf1-4e5d-97a3-1e83b3d79ee8","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.320Z","lastModified":"2026-12-24T19:52:55.320Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6415880-1cf1-4e5d-97a3-1e83b3d79ee8"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6cb24af-327e-4311-a7c3-6142c76ed6f5","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.321Z","lastModified":"2026-12-24T19:52:55.321Z","location":"http://127.0.0.1:38545/scim/v2/Users/c6cb24af-327e-4311-a7c3-6142c76ed6f5"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19554584-129f-42d5-adb7-f9e7cc70be63","externalId":"sp5mcwxblp401-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.322Z","lastModified":"2026-12-24T19:52:55.322Z","location":"http://127.0.0.1:38545/scim/v2/Users/19554584-129f-42d5-adb7-f9e7cc70be63"},"userName":"sp5mcwxblp401-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f0118e17-3165-4490-8e2d-2269fa6814a9","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.324Z","lastModified":"2026-12-24T19:52:55.324Z","location":"http://127.0.0.1:38545/scim/v2/Users/f0118e17-3165-4490-8e2d-2269fa6814a9"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc35f413-c0d3-44b2-9331-642285db482e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.154Z","lastModified":"2026-12-24T19:52:54.154Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc35f413-c0d3-44b2-9331-642285db482e"},"displayName":"sp5mcwxijyho5-c"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9f367b71-821f-4220-bbb3-9c38ec6f6a70","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.159Z","lastModified":"2026-12-24T19:52:54.159Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9f367b71-821f-4220-bbb3-9c38ec6f6a70"},"displayName":"sp5mcwxijyho5-e"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3b0333a8-e16a-4a40-90b8-482ece8182cb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.161Z","lastModified":"2026-12-24T19:52:54.161Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3b0333a8-e16a-4a40-90b8-482ece8182cb"},"displayName":"sp5mcwxijyho5-a"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cd51399d-5f8c-45d7-aabd-9ec113c6070b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.164Z","lastModified":"2026-12-24T19:52:54.164Z","location":"http://127.0.0.1:38545/scim/v2/Groups/cd51399d-5f8c-45d7-aabd-9ec113c6070b"},"displayName":"sp5mcwxijyho5-d"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"909b4eee-5c39-4e49-9cde-d8f788aeb811","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.165Z","lastModified":"2026-12-24T19:52:54.165Z","location":"http://127.0.0.1:38545/scim/v2/Groups/909b4eee-5c39-4e49-9cde-d8f788aeb811"},"displayName":"sp5mcwxijyho5-b"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc35f413-c0d3-44b2-9331-642285db482e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.154Z","lastModified":"2026-12-24T19:52:54.154Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc35f413-c0d3-44b2-9331-642285db482e"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9f367b71-821f-4220-bbb3-9c38ec6f6a70","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.159Z","lastModified":"2026-12-24T19:52:54.159Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9f367b71-821f-4220-bbb3-9c38ec6f6a70"},"displayName":"sp5mcwxijyho5-e"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3b0333a8-e16a-4a40-90b8-482ece8182cb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.161Z","lastModified":"2026-12-24T19:52:54.161Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3b0333a8-e16a-4a40-90b8-482ece8182cb"},"displayName":"sp5mcwxijyho5-a"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cd51399d-5f8c-45d7-aabd-9ec113c6070b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.164Z","lastModified":"2026-12-24T19:52:54.164Z","location":"http://127.0.0.1:38545/scim/v2/Groups/cd51399d-5f8c-45d7-aabd-9ec113c6070b"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"909b4eee-5c39-4e49-9cde-d8f788aeb811","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.165Z","lastModified":"2026-12-24T19:52:54.165Z","location":"http://127.0.0.1:38545/scim/v2/Groups/909b4eee-5c39-4e49-9cde-d8f788aeb811"},"displayName":"sp5mcwxijyho5-b"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?sortBy=displayName&sortOrder=ascending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3b0333a8-e16a-4a40-90b8-482ece8182cb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.161Z","lastModified":"2026-12-24T19:52:54.161Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3b0333a8-e16a-4a40-90b8-482ece8182cb"},"displayName":"sp5mcwxijyho5-a"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"909b4eee-5c39-4e49-9cde-d8f788aeb811","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.165Z","lastModified":"2026-12-24T19:52:54.165Z","location":"http://127.0.0.1:38545/scim/v2/Groups/909b4eee-5c39-4e49-9cde-d8f788aeb811"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc35f413-c0d3-44b2-9331-642285db482e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.154Z","lastModified":"2026-12-24T19:52:54.154Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc35f413-c0d3-44b2-9331-642285db482e"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cd51399d-5f8c-45d7-aabd-9ec113c6070b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.164Z","lastModified":"2026-12-24T19:52:54.164Z","location":"http://127.0.0.1:38545/scim/v2/Groups/cd51399d-5f8c-45d7-aabd-9ec113c6070b"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9f367b71-821f-4220-bbb3-9c38ec6f6a70","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.159Z","lastModified":"2026-12-24T19:52:54.159Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9f367b71-821f-4220-bbb3-9c38ec6f6a70"},"displayName":"sp5mcwxijyho5-e"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?sortBy=displayName&sortOrder=descending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9f367b71-821f-4220-bbb3-9c38ec6f6a70","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.159Z","lastModified":"2026-12-24T19:52:54.159Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9f367b71-821f-4220-bbb3-9c38ec6f6a70"},"displayName":"sp5mcwxijyho5-e"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cd51399d-5f8c-45d7-aabd-9ec113c6070b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.164Z","lastModified":"2026-12-24T19:52:54.164Z","location":"http://127.0.0.1:38545/scim/v2/Groups/cd51399d-5f8c-45d7-aabd-9ec113c6070b"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dc35f413-c0d3-44b2-9331-642285db482e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.154Z","lastModified":"2026-12-24T19:52:54.154Z","location":"http://127.0.0.1:38545/scim/v2/Groups/dc35f413-c0d3-44b2-9331-642285db482e"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"909b4eee-5c39-4e49-9cde-d8f788aeb811","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.165Z","lastModified":"2026-12-24T19:52:54.165Z","location":"http://127.0.0.1:38545/scim/v2/Groups/909b4eee-5c39-4e49-9cde-d8f788aeb811"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3b0333a8-e16a-4a40-90b8-482ece8182cb","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.161Z","lastModified":"2026-12-24T19:52:54.161Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3b0333a8-e16a-4a40-90b8-482ece8182cb"},"displayName":"sp5mcwxijyho5-a"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f0057a3-b046-42b9-a3b5-a64b55701457","externalId":"sp5mcwxick41z-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.156Z","lastModified":"2026-12-24T19:53:01.156Z","location":"http://127.0.0.1:38545/scim/v2/Users/1f0057a3-b046-42b9-a3b5-a64b55701457"},"userName":"sp5mcwxick41z-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ee7846c-71da-4437-8367-663087139f33","externalId":"sp5mcwxick41z-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.182Z","lastModified":"2026-12-24T19:53:01.182Z","location":"http://127.0.0.1:38545/scim/v2/Users/9ee7846c-71da-4437-8367-663087139f33"},"userName":"sp5mcwxick41z-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5da354d3-30ed-4eb0-b8c2-412acd5da8ca","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.212Z","lastModified":"2026-12-24T19:53:01.212Z","location":"http://127.0.0.1:38545/scim/v2/Users/5da354d3-30ed-4eb0-b8c2-412acd5da8ca"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e6d18bb-bd5e-4391-8b58-d60ef1cea6c4","externalId":"sp5mcwxick41z-Dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.225Z","lastModified":"2026-12-24T19:53:01.225Z","location":"http://127.0.0.1:38545/scim/v2/Users/0e6d18bb-bd5e-4391-8b58-d60ef1cea6c4"},"userName":"sp5mcwxick41z-Dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c254bbe-b88e-45f0-9a54-8e1d761ff7ef","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.234Z","lastModified":"2026-12-24T19:53:01.234Z","location":"http://127.0.0.1:38545/scim/v2/Users/9c254bbe-b88e-45f0-9a54-8e1d761ff7ef"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxick41z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5da354d3-30ed-4eb0-b8c2-412acd5da8ca","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.212Z","lastModified":"2026-12-24T19:53:01.212Z","location":"http://127.0.0.1:38545/scim/v2/Users/5da354d3-30ed-4eb0-b8c2-412acd5da8ca"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c254bbe-b88e-45f0-9a54-8e1d761ff7ef","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.234Z","lastModified":"2026-12-24T19:53:01.234Z","location":"http://127.0.0.1:38545/scim/v2/Users/9c254bbe-b88e-45f0-9a54-8e1d761ff7ef"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f0057a3-b046-42b9-a3b5-a64b55701457","externalId":"sp5mcwxick41z-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.156Z","lastModified":"2026-12-24T19:53:01.156Z","location":"http://127.0.0.1:38545/scim/v2/Users/1f0057a3-b046-42b9-a3b5-a64b55701457"},"userName":"sp5mcwxick41z-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0e6d18bb-bd5e-4391-8b58-d60ef1cea6c4","externalId":"sp5mcwxick41z-Dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.225Z","lastModified":"2026-12-24T19:53:01.225Z","location":"http://127.0.0.1:38545/scim/v2/Users/0e6d18bb-bd5e-4391-8b58-d60ef1cea6c4"},"userName":"sp5mcwxick41z-Dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ee7846c-71da-4437-8367-663087139f33","externalId":"sp5mcwxick41z-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.182Z","lastModified":"2026-12-24T19:53:01.182Z","location":"http://127.0.0.1:38545/scim/v2/Users/9ee7846c-71da-4437-8367-663087139f33"},"userName":"sp5mcwxick41z-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.122Z","lastModified":"2026-12-24T19:52:50.122Z","location":"http://127.0.0.1:38545/scim/v2/Users/48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fcd81c2-1b52-4894-ab7e-d3fcdf168c69","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.123Z","lastModified":"2026-12-24T19:52:50.123Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fcd81c2-1b52-4894-ab7e-d3fcdf168c69"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/1fcd81c2-1b52-4894-ab7e-d3fcdf168c69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fcd81c2-1b52-4894-ab7e-d3fcdf168c69","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.123Z","lastModified":"2026-12-24T19:52:50.123Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fcd81c2-1b52-4894-ab7e-d3fcdf168c69"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3de5736-f724-4325-aa36-de5e7c03f0cf","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.133Z","lastModified":"2026-12-24T19:52:50.133Z","location":"http://127.0.0.1:38545/scim/v2/Users/a3de5736-f724-4325-aa36-de5e7c03f0cf"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users/a3de5736-f724-4325-aa36-de5e7c03f0cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3de5736-f724-4325-aa36-de5e7c03f0cf","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.133Z","lastModified":"2026-12-24T19:52:50.133Z","location":"http://127.0.0.1:38545/scim/v2/Users/a3de5736-f724-4325-aa36-de5e7c03f0cf"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=title&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3de5736-f724-4325-aa36-de5e7c03f0cf","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.133Z","lastModified":"2026-12-24T19:52:50.133Z","location":"http://127.0.0.1:38545/scim/v2/Users/a3de5736-f724-4325-aa36-de5e7c03f0cf"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fcd81c2-1b52-4894-ab7e-d3fcdf168c69","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.123Z","lastModified":"2026-12-24T19:52:50.123Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fcd81c2-1b52-4894-ab7e-d3fcdf168c69"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.122Z","lastModified":"2026-12-24T19:52:50.122Z","location":"http://127.0.0.1:38545/scim/v2/Users/48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=title&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.122Z","lastModified":"2026-12-24T19:52:50.122Z","location":"http://127.0.0.1:38545/scim/v2/Users/48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fcd81c2-1b52-4894-ab7e-d3fcdf168c69","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.123Z","lastModified":"2026-12-24T19:52:50.123Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fcd81c2-1b52-4894-ab7e-d3fcdf168c69"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3de5736-f724-4325-aa36-de5e7c03f0cf","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.133Z","lastModified":"2026-12-24T19:52:50.133Z","location":"http://127.0.0.1:38545/scim/v2/Users/a3de5736-f724-4325-aa36-de5e7c03f0cf"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users/48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.122Z","lastModified":"2026-12-24T19:52:50.162Z","location":"http://127.0.0.1:38545/scim/v2/Users/48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=title&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.122Z","lastModified":"2026-12-24T19:52:50.162Z","location":"http://127.0.0.1:38545/scim/v2/Users/48e4a0b0-ef6d-48b9-9a0e-229aa1cb1779"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","title":"analyst","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3de5736-f724-4325-aa36-de5e7c03f0cf","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.133Z","lastModified":"2026-12-24T19:52:50.133Z","location":"http://127.0.0.1:38545/scim/v2/Users/a3de5736-f724-4325-aa36-de5e7c03f0cf"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1fcd81c2-1b52-4894-ab7e-d3fcdf168c69","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.123Z","lastModified":"2026-12-24T19:52:50.123Z","location":"http://127.0.0.1:38545/scim/v2/Users/1fcd81c2-1b52-4894-ab7e-d3fcdf168c69"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d262cb34-4ba8-44bd-84a0-8ce84e1412f4","externalId":"sp5mcwx826cqj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.096Z","lastModified":"2026-12-24T19:52:57.096Z","location":"http://127.0.0.1:38545/scim/v2/Users/d262cb34-4ba8-44bd-84a0-8ce84e1412f4"},"userName":"sp5mcwx826cqj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"81164071-49c5-4232-8890-e4e2db57fe60","externalId":"sp5mcwx826cqj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.104Z","lastModified":"2026-12-24T19:52:57.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/81164071-49c5-4232-8890-e4e2db57fe60"},"userName":"sp5mcwx826cqj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb96d02f-0888-4e89-883b-11ab26cfd2db","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.114Z","lastModified":"2026-12-24T19:52:57.114Z","location":"http://127.0.0.1:38545/scim/v2/Users/bb96d02f-0888-4e89-883b-11ab26cfd2db"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16589fd0-2850-49e6-bba3-df0731524431","externalId":"sp5mcwx826cqj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.136Z","lastModified":"2026-12-24T19:52:57.136Z","location":"http://127.0.0.1:38545/scim/v2/Users/16589fd0-2850-49e6-bba3-df0731524431"},"userName":"sp5mcwx826cqj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d96e38b5-f103-4a88-a37a-59b34677a564","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.148Z","lastModified":"2026-12-24T19:52:57.148Z","location":"http://127.0.0.1:38545/scim/v2/Users/d96e38b5-f103-4a88-a37a-59b34677a564"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=USERNAME&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwx826cqj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d262cb34-4ba8-44bd-84a0-8ce84e1412f4","externalId":"sp5mcwx826cqj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.096Z","lastModified":"2026-12-24T19:52:57.096Z","location":"http://127.0.0.1:38545/scim/v2/Users/d262cb34-4ba8-44bd-84a0-8ce84e1412f4"},"userName":"sp5mcwx826cqj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"81164071-49c5-4232-8890-e4e2db57fe60","externalId":"sp5mcwx826cqj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.104Z","lastModified":"2026-12-24T19:52:57.104Z","location":"http://127.0.0.1:38545/scim/v2/Users/81164071-49c5-4232-8890-e4e2db57fe60"},"userName":"sp5mcwx826cqj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb96d02f-0888-4e89-883b-11ab26cfd2db","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.114Z","lastModified":"2026-12-24T19:52:57.114Z","location":"http://127.0.0.1:38545/scim/v2/Users/bb96d02f-0888-4e89-883b-11ab26cfd2db"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16589fd0-2850-49e6-bba3-df0731524431","externalId":"sp5mcwx826cqj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.136Z","lastModified":"2026-12-24T19:52:57.136Z","location":"http://127.0.0.1:38545/scim/v2/Users/16589fd0-2850-49e6-bba3-df0731524431"},"userName":"sp5mcwx826cqj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d96e38b5-f103-4a88-a37a-59b34677a564","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.148Z","lastModified":"2026-12-24T19:52:57.148Z","location":"http://127.0.0.1:38545/scim/v2/Users/d96e38b5-f103-4a88-a37a-59b34677a564"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff14890f-3487-4df9-b84a-6230d5c1ab2c","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.637Z","lastModified":"2026-12-24T19:52:50.637Z","location":"http://127.0.0.1:38545/scim/v2/Users/ff14890f-3487-4df9-b84a-6230d5c1ab2c"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ff14890f-3487-4df9-b84a-6230d5c1ab2c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff14890f-3487-4df9-b84a-6230d5c1ab2c","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.637Z","lastModified":"2026-12-24T19:52:50.637Z","location":"http://127.0.0.1:38545/scim/v2/Users/ff14890f-3487-4df9-b84a-6230d5c1ab2c"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c6c7935-e688-4c80-a174-d0102c2b133a","externalId":"sp5mcwxa8ddrx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.650Z","lastModified":"2026-12-24T19:52:50.650Z","location":"http://127.0.0.1:38545/scim/v2/Users/4c6c7935-e688-4c80-a174-d0102c2b133a"},"userName":"sp5mcwxa8ddrx-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2feef363-d0b4-4af7-b34f-1f872f0e5cbc","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.660Z","lastModified":"2026-12-24T19:52:50.660Z","location":"http://127.0.0.1:38545/scim/v2/Users/2feef363-d0b4-4af7-b34f-1f872f0e5cbc"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa8ddrx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ff14890f-3487-4df9-b84a-6230d5c1ab2c","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.637Z","lastModified":"2026-12-24T19:52:50.637Z","location":"http://127.0.0.1:38545/scim/v2/Users/ff14890f-3487-4df9-b84a-6230d5c1ab2c"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c6c7935-e688-4c80-a174-d0102c2b133a","externalId":"sp5mcwxa8ddrx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.650Z","lastModified":"2026-12-24T19:52:50.650Z","location":"http://127.0.0.1:38545/scim/v2/Users/4c6c7935-e688-4c80-a174-d0102c2b133a"},"userName":"sp5mcwxa8ddrx-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2feef363-d0b4-4af7-b34f-1f872f0e5cbc","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.660Z","lastModified":"2026-12-24T19:52:50.660Z","location":"http://127.0.0.1:38545/scim/v2/Users/2feef363-d0b4-4af7-b34f-1f872f0e5cbc"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3af750bc-5a04-43eb-ac3d-058e394e6c5b","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.312Z","lastModified":"2026-12-24T19:52:50.312Z","location":"http://127.0.0.1:38545/scim/v2/Users/3af750bc-5a04-43eb-ac3d-058e394e6c5b"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3af750bc-5a04-43eb-ac3d-058e394e6c5b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3af750bc-5a04-43eb-ac3d-058e394e6c5b","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.312Z","lastModified":"2026-12-24T19:52:50.312Z","location":"http://127.0.0.1:38545/scim/v2/Users/3af750bc-5a04-43eb-ac3d-058e394e6c5b"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab2d8c3b-b930-4aeb-8f25-499b674327ac","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.331Z","lastModified":"2026-12-24T19:52:50.331Z","location":"http://127.0.0.1:38545/scim/v2/Users/ab2d8c3b-b930-4aeb-8f25-499b674327ac"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/ab2d8c3b-b930-4aeb-8f25-499b674327ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab2d8c3b-b930-4aeb-8f25-499b674327ac","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.331Z","lastModified":"2026-12-24T19:52:50.331Z","location":"http://127.0.0.1:38545/scim/v2/Users/ab2d8c3b-b930-4aeb-8f25-499b674327ac"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b8000a68-69ea-4cfc-9b57-54af7a840656","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.351Z","lastModified":"2026-12-24T19:52:50.351Z","location":"http://127.0.0.1:38545/scim/v2/Users/b8000a68-69ea-4cfc-9b57-54af7a840656"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users/b8000a68-69ea-4cfc-9b57-54af7a840656
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b8000a68-69ea-4cfc-9b57-54af7a840656","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.351Z","lastModified":"2026-12-24T19:52:50.351Z","location":"http://127.0.0.1:38545/scim/v2/Users/b8000a68-69ea-4cfc-9b57-54af7a840656"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=name.familyName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab2d8c3b-b930-4aeb-8f25-499b674327ac","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.331Z","lastModified":"2026-12-24T19:52:50.331Z","location":"http://127.0.0.1:38545/scim/v2/Users/ab2d8c3b-b930-4aeb-8f25-499b674327ac"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b8000a68-69ea-4cfc-9b57-54af7a840656","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.351Z","lastModified":"2026-12-24T19:52:50.351Z","location":"http://127.0.0.1:38545/scim/v2/Users/b8000a68-69ea-4cfc-9b57-54af7a840656"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3af750bc-5a04-43eb-ac3d-058e394e6c5b","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.312Z","lastModified":"2026-12-24T19:52:50.312Z","location":"http://127.0.0.1:38545/scim/v2/Users/3af750bc-5a04-43eb-ac3d-058e394e6c5b"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=name.familyName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3af750bc-5a04-43eb-ac3d-058e394e6c5b","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.312Z","lastModified":"2026-12-24T19:52:50.312Z","location":"http://127.0.0.1:38545/scim/v2/Users/3af750bc-5a04-43eb-ac3d-058e394e6c5b"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b8000a68-69ea-4cfc-9b57-54af7a840656","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.351Z","lastModified":"2026-12-24T19:52:50.351Z","location":"http://127.0.0.1:38545/scim/v2/Users/b8000a68-69ea-4cfc-9b57-54af7a840656"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab2d8c3b-b930-4aeb-8f25-499b674327ac","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.331Z","lastModified":"2026-12-24T19:52:50.331Z","location":"http://127.0.0.1:38545/scim/v2/Users/ab2d8c3b-b930-4aeb-8f25-499b674327ac"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users/3af750bc-5a04-43eb-ac3d-058e394e6c5b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3af750bc-5a04-43eb-ac3d-058e394e6c5b","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.312Z","lastModified":"2026-12-24T19:52:50.414Z","location":"http://127.0.0.1:38545/scim/v2/Users/3af750bc-5a04-43eb-ac3d-058e394e6c5b"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"centre","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=name.familyName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3af750bc-5a04-43eb-ac3d-058e394e6c5b","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.312Z","lastModified":"2026-12-24T19:52:50.414Z","location":"http://127.0.0.1:38545/scim/v2/Users/3af750bc-5a04-43eb-ac3d-058e394e6c5b"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"centre","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab2d8c3b-b930-4aeb-8f25-499b674327ac","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.331Z","lastModified":"2026-12-24T19:52:50.331Z","location":"http://127.0.0.1:38545/scim/v2/Users/ab2d8c3b-b930-4aeb-8f25-499b674327ac"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b8000a68-69ea-4cfc-9b57-54af7a840656","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:50.351Z","lastModified":"2026-12-24T19:52:50.351Z","location":"http://127.0.0.1:38545/scim/v2/Users/b8000a68-69ea-4cfc-9b57-54af7a840656"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ec02021e-03ae-4e36-9543-b8aec511eede","externalId":"sp5mcwxmg4xtt-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.292Z","lastModified":"2026-12-24T19:53:01.292Z","location":"http://127.0.0.1:38545/scim/v2/Users/ec02021e-03ae-4e36-9543-b8aec511eede"},"userName":"sp5mcwxmg4xtt-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"47fdb9d6-9f16-4112-9b22-c3501eff5fc8","externalId":"sp5mcwxmg4xtt-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.309Z","lastModified":"2026-12-24T19:53:01.309Z","location":"http://127.0.0.1:38545/scim/v2/Users/47fdb9d6-9f16-4112-9b22-c3501eff5fc8"},"userName":"sp5mcwxmg4xtt-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a94029a5-698b-4875-b5d4-4cecbe9c101f","externalId":"sp5mcwxmg4xtt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.314Z","lastModified":"2026-12-24T19:53:01.314Z","location":"http://127.0.0.1:38545/scim/v2/Users/a94029a5-698b-4875-b5d4-4cecbe9c101f"},"userName":"sp5mcwxmg4xtt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7de0bc7e-49bc-468d-b3e8-23e6d4143d25","externalId":"sp5mcwxmg4xtt-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.326Z","lastModified":"2026-12-24T19:53:01.326Z","location":"http://127.0.0.1:38545/scim/v2/Users/7de0bc7e-49bc-468d-b3e8-23e6d4143d25"},"userName":"sp5mcwxmg4xtt-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aba1a685-384d-4c08-a7d0-5e2c20e05d1e","externalId":"sp5mcwxmg4xtt-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.347Z","lastModified":"2026-12-24T19:53:01.347Z","location":"http://127.0.0.1:38545/scim/v2/Users/aba1a685-384d-4c08-a7d0-5e2c20e05d1e"},"userName":"sp5mcwxmg4xtt-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=userName&attributes=externalId&filter=userName%20sw%20%22sp5mcwxmg4xtt%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"ec02021e-03ae-4e36-9543-b8aec511eede","externalId":"sp5mcwxmg4xtt-cy-ext"},{"id":"47fdb9d6-9f16-4112-9b22-c3501eff5fc8","externalId":"sp5mcwxmg4xtt-eve-ext"},{"id":"a94029a5-698b-4875-b5d4-4cecbe9c101f","externalId":"sp5mcwxmg4xtt-ada-ext"},{"id":"7de0bc7e-49bc-468d-b3e8-23e6d4143d25","externalId":"sp5mcwxmg4xtt-dee-ext"},{"id":"aba1a685-384d-4c08-a7d0-5e2c20e05d1e","externalId":"sp5mcwxmg4xtt-ben-ext"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc144808-5a09-4d20-bb8f-39644b953f5b","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.071Z","lastModified":"2026-12-24T19:52:54.071Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc144808-5a09-4d20-bb8f-39644b953f5b"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60ee3468-5e8c-4c8f-bc9a-5fd8b9a23c6b","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.078Z","lastModified":"2026-12-24T19:52:54.078Z","location":"http://127.0.0.1:38545/scim/v2/Users/60ee3468-5e8c-4c8f-bc9a-5fd8b9a23c6b"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8276eda5-eb15-44af-a830-9850e9581af5","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.094Z","lastModified":"2026-12-24T19:52:54.094Z","location":"http://127.0.0.1:38545/scim/v2/Users/8276eda5-eb15-44af-a830-9850e9581af5"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"164675b0-1c7c-43e3-8efa-432752584a67","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.111Z","lastModified":"2026-12-24T19:52:54.111Z","location":"http://127.0.0.1:38545/scim/v2/Users/164675b0-1c7c-43e3-8efa-432752584a67"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33bdd561-85b0-4f17-b8fa-d0fe84a72760","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.116Z","lastModified":"2026-12-24T19:52:54.116Z","location":"http://127.0.0.1:38545/scim/v2/Users/33bdd561-85b0-4f17-b8fa-d0fe84a72760"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc144808-5a09-4d20-bb8f-39644b953f5b","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.071Z","lastModified":"2026-12-24T19:52:54.071Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc144808-5a09-4d20-bb8f-39644b953f5b"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60ee3468-5e8c-4c8f-bc9a-5fd8b9a23c6b","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.078Z","lastModified":"2026-12-24T19:52:54.078Z","location":"http://127.0.0.1:38545/scim/v2/Users/60ee3468-5e8c-4c8f-bc9a-5fd8b9a23c6b"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-e.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8276eda5-eb15-44af-a830-9850e9581af5","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.094Z","lastModified":"2026-12-24T19:52:54.094Z","location":"http://127.0.0.1:38545/scim/v2/Users/8276eda5-eb15-44af-a830-9850e9581af5"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"164675b0-1c7c-43e3-8efa-432752584a67","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.111Z","lastModified":"2026-12-24T19:52:54.111Z","location":"http://127.0.0.1:38545/scim/v2/Users/164675b0-1c7c-43e3-8efa-432752584a67"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33bdd561-85b0-4f17-b8fa-d0fe84a72760","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.116Z","lastModified":"2026-12-24T19:52:54.116Z","location":"http://127.0.0.1:38545/scim/v2/Users/33bdd561-85b0-4f17-b8fa-d0fe84a72760"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8276eda5-eb15-44af-a830-9850e9581af5","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.094Z","lastModified":"2026-12-24T19:52:54.094Z","location":"http://127.0.0.1:38545/scim/v2/Users/8276eda5-eb15-44af-a830-9850e9581af5"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33bdd561-85b0-4f17-b8fa-d0fe84a72760","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.116Z","lastModified":"2026-12-24T19:52:54.116Z","location":"http://127.0.0.1:38545/scim/v2/Users/33bdd561-85b0-4f17-b8fa-d0fe84a72760"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc144808-5a09-4d20-bb8f-39644b953f5b","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.071Z","lastModified":"2026-12-24T19:52:54.071Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc144808-5a09-4d20-bb8f-39644b953f5b"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"164675b0-1c7c-43e3-8efa-432752584a67","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.111Z","lastModified":"2026-12-24T19:52:54.111Z","location":"http://127.0.0.1:38545/scim/v2/Users/164675b0-1c7c-43e3-8efa-432752584a67"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60ee3468-5e8c-4c8f-bc9a-5fd8b9a23c6b","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.078Z","lastModified":"2026-12-24T19:52:54.078Z","location":"http://127.0.0.1:38545/scim/v2/Users/60ee3468-5e8c-4c8f-bc9a-5fd8b9a23c6b"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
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
    url: http://127.0.0.1:38545/scim/v2/Users?sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60ee3468-5e8c-4c8f-bc9a-5fd8b9a23c6b","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.078Z","lastModified":"2026-12-24T19:52:54.078Z","location":"http://127.0.0.1:38545/scim/v2/Users/60ee3468-5e8c-4c8f-bc9a-5fd8b9a23c6b"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-e.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"164675b0-1c7c-43e3-8efa-432752584a67","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.111Z","lastModified":"2026-12-24T19:52:54.111Z","location":"http://127.0.0.1:38545/scim/v2/Users/164675b0-1c7c-43e3-8efa-432752584a67"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc144808-5a09-4d20-bb8f-39644b953f5b","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.071Z","lastModified":"2026-12-24T19:52:54.071Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc144808-5a09-4d20-bb8f-39644b953f5b"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33bdd561-85b0-4f17-b8fa-d0fe84a72760","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.116Z","lastModified":"2026-12-24T19:52:54.116Z","location":"http://127.0.0.1:38545/scim/v2/Users/33bdd561-85b0-4f17-b8fa-d0fe84a72760"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8276eda5-eb15-44af-a830-9850e9581af5","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.094Z","lastModified":"2026-12-24T19:52:54.094Z","location":"http://127.0.0.1:38545/scim/v2/Users/8276eda5-eb15-44af-a830-9850e9581af5"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
