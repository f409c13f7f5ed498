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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1269f87f-1e1f-4634-a171-dc0cc0bb27a2","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.701Z","lastModified":"2026-12-24T22:35:10.701Z","location":"http://127.0.0.1:43367/scim/v2/Users/1269f87f-1e1f-4634-a171-dc0cc0bb27a2"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2435f16c-18a2-45db-9979-2cec208c2df6","externalId":"sp5mcwxspq3wj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.706Z","lastModified":"2026-12-24T22:35:10.706Z","location":"http://127.0.0.1:43367/scim/v2/Users/2435f16c-18a2-45db-9979-2cec208c2df6"},"userName":"sp5mcwxspq3wj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8915c2d-2134-480e-afc7-ee6523ecb0fd","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.723Z","lastModified":"2026-12-24T22:35:10.723Z","location":"http://127.0.0.1:43367/scim/v2/Users/f8915c2d-2134-480e-afc7-ee6523ecb0fd"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55da71a2-94df-41c9-8e82-13fa104aa68c","externalId":"sp5mcwxspq3wj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.732Z","lastModified":"2026-12-24T22:35:10.732Z","location":"http://127.0.0.1:43367/scim/v2/Users/55da71a2-94df-41c9-8e82-13fa104aa68c"},"userName":"sp5mcwxspq3wj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9195bd8-5dd3-44d6-9ddf-178ba463da08","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.746Z","lastModified":"2026-12-24T22:35:10.746Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9195bd8-5dd3-44d6-9ddf-178ba463da08"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=1&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8915c2d-2134-480e-afc7-ee6523ecb0fd","externalId":"sp5mcwxspq3wj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.723Z","lastModified":"2026-12-24T22:35:10.723Z","location":"http://127.0.0.1:43367/scim/v2/Users/f8915c2d-2134-480e-afc7-ee6523ecb0fd"},"userName":"sp5mcwxspq3wj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9195bd8-5dd3-44d6-9ddf-178ba463da08","externalId":"sp5mcwxspq3wj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.746Z","lastModified":"2026-12-24T22:35:10.746Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9195bd8-5dd3-44d6-9ddf-178ba463da08"},"userName":"sp5mcwxspq3wj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=3&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1269f87f-1e1f-4634-a171-dc0cc0bb27a2","externalId":"sp5mcwxspq3wj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.701Z","lastModified":"2026-12-24T22:35:10.701Z","location":"http://127.0.0.1:43367/scim/v2/Users/1269f87f-1e1f-4634-a171-dc0cc0bb27a2"},"userName":"sp5mcwxspq3wj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxspq3wj","active":true,"emails":[{"value":"sp5mcwxspq3wj-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55da71a2-94df-41c9-8e82-13fa104aa68c","externalId":"sp5mcwxspq3wj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.732Z","lastModified":"2026-12-24T22:35:10.732Z","location":"http://127.0.0.1:43367/scim/v2/Users/55da71a2-94df-41c9-8e82-13fa104aa68c"},"userName":"sp5mcwxspq3wj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxspq3wj%22&startIndex=5&count=2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2435f16c-18a2-45db-9979-2cec208c2df6","externalId":"sp5mcwxspq3wj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.706Z","lastModified":"2026-12-24T22:35:10.706Z","location":"http://127.0.0.1:43367/scim/v2/Users/2435f16c-18a2-45db-9979-2cec208c2df6"},"userName":"sp5mcwxspq3wj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99a1cd71-ccfc-43b2-a70e-1c52e837b0db","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.712Z","lastModified":"2026-12-24T22:34:55.712Z","location":"http://127.0.0.1:43367/scim/v2/Users/99a1cd71-ccfc-43b2-a70e-1c52e837b0db"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f167fe6b-307d-433c-8176-b01ccbfd35cb","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.748Z","lastModified":"2026-12-24T22:34:55.748Z","location":"http://127.0.0.1:43367/scim/v2/Users/f167fe6b-307d-433c-8176-b01ccbfd35cb"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f5cf914-6ee1-464b-860a-71ab1450f507","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.780Z","lastModified":"2026-12-24T22:34:55.780Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f5cf914-6ee1-464b-860a-71ab1450f507"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2616ae0-56c4-42a6-b042-3ded04668129","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.827Z","lastModified":"2026-12-24T22:34:55.827Z","location":"http://127.0.0.1:43367/scim/v2/Users/a2616ae0-56c4-42a6-b042-3ded04668129"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29fb9b8c-5570-467b-80d7-a90b77a4a95e","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.855Z","lastModified":"2026-12-24T22:34:55.855Z","location":"http://127.0.0.1:43367/scim/v2/Users/29fb9b8c-5570-467b-80d7-a90b77a4a95e"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=meta.created&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29fb9b8c-5570-467b-80d7-a90b77a4a95e","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.855Z","lastModified":"2026-12-24T22:34:55.855Z","location":"http://127.0.0.1:43367/scim/v2/Users/29fb9b8c-5570-467b-80d7-a90b77a4a95e"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2616ae0-56c4-42a6-b042-3ded04668129","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.827Z","lastModified":"2026-12-24T22:34:55.827Z","location":"http://127.0.0.1:43367/scim/v2/Users/a2616ae0-56c4-42a6-b042-3ded04668129"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f5cf914-6ee1-464b-860a-71ab1450f507","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.780Z","lastModified":"2026-12-24T22:34:55.780Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f5cf914-6ee1-464b-860a-71ab1450f507"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f167fe6b-307d-433c-8176-b01ccbfd35cb","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.748Z","lastModified":"2026-12-24T22:34:55.748Z","location":"http://127.0.0.1:43367/scim/v2/Users/f167fe6b-307d-433c-8176-b01ccbfd35cb"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99a1cd71-ccfc-43b2-a70e-1c52e837b0db","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.712Z","lastModified":"2026-12-24T22:34:55.712Z","location":"http://127.0.0.1:43367/scim/v2/Users/99a1cd71-ccfc-43b2-a70e-1c52e837b0db"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=meta.created&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxn2s4e6%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99a1cd71-ccfc-43b2-a70e-1c52e837b0db","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.712Z","lastModified":"2026-12-24T22:34:55.712Z","location":"http://127.0.0.1:43367/scim/v2/Users/99a1cd71-ccfc-43b2-a70e-1c52e837b0db"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f167fe6b-307d-433c-8176-b01ccbfd35cb","externalId":"sp5mcwxn2s4e6-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.748Z","lastModified":"2026-12-24T22:34:55.748Z","location":"http://127.0.0.1:43367/scim/v2/Users/f167fe6b-307d-433c-8176-b01ccbfd35cb"},"userName":"sp5mcwxn2s4e6-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f5cf914-6ee1-464b-860a-71ab1450f507","externalId":"sp5mcwxn2s4e6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.780Z","lastModified":"2026-12-24T22:34:55.780Z","location":"http://127.0.0.1:43367/scim/v2/Users/9f5cf914-6ee1-464b-860a-71ab1450f507"},"userName":"sp5mcwxn2s4e6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2616ae0-56c4-42a6-b042-3ded04668129","externalId":"sp5mcwxn2s4e6-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.827Z","lastModified":"2026-12-24T22:34:55.827Z","location":"http://127.0.0.1:43367/scim/v2/Users/a2616ae0-56c4-42a6-b042-3ded04668129"},"userName":"sp5mcwxn2s4e6-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"29fb9b8c-5570-467b-80d7-a90b77a4a95e","externalId":"sp5mcwxn2s4e6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.855Z","lastModified":"2026-12-24T22:34:55.855Z","location":"http://127.0.0.1:43367/scim/v2/Users/29fb9b8c-5570-467b-80d7-a90b77a4a95e"},"userName":"sp5mcwxn2s4e6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a26fbf2d-7b2c-4671-a140-05c7be349b88","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.947Z","lastModified":"2026-12-24T22:35:16.947Z","location":"http://127.0.0.1:43367/scim/v2/Users/a26fbf2d-7b2c-4671-a140-05c7be349b88"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"facb0eb6-74eb-4dc0-8ef8-2ba5b6ce1c37","externalId":"sp5mcwxt7nypf-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.954Z","lastModified":"2026-12-24T22:35:16.954Z","location":"http://127.0.0.1:43367/scim/v2/Users/facb0eb6-74eb-4dc0-8ef8-2ba5b6ce1c37"},"userName":"sp5mcwxt7nypf-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95bb2984-2527-42f2-9dad-03cefcbaf9b5","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.959Z","lastModified":"2026-12-24T22:35:16.959Z","location":"http://127.0.0.1:43367/scim/v2/Users/95bb2984-2527-42f2-9dad-03cefcbaf9b5"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8b2d104-e4c0-46a5-9b90-71eb17a78003","externalId":"sp5mcwxt7nypf-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.966Z","lastModified":"2026-12-24T22:35:16.966Z","location":"http://127.0.0.1:43367/scim/v2/Users/f8b2d104-e4c0-46a5-9b90-71eb17a78003"},"userName":"sp5mcwxt7nypf-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af1c3781-6da7-4621-8bdf-d8732c0bb131","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.973Z","lastModified":"2026-12-24T22:35:16.973Z","location":"http://127.0.0.1:43367/scim/v2/Users/af1c3781-6da7-4621-8bdf-d8732c0bb131"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=userName&filter=userName%20sw%20%22sp5mcwxt7nypf%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95bb2984-2527-42f2-9dad-03cefcbaf9b5","externalId":"sp5mcwxt7nypf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.959Z","lastModified":"2026-12-24T22:35:16.959Z","location":"http://127.0.0.1:43367/scim/v2/Users/95bb2984-2527-42f2-9dad-03cefcbaf9b5"},"userName":"sp5mcwxt7nypf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af1c3781-6da7-4621-8bdf-d8732c0bb131","externalId":"sp5mcwxt7nypf-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.973Z","lastModified":"2026-12-24T22:35:16.973Z","location":"http://127.0.0.1:43367/scim/v2/Users/af1c3781-6da7-4621-8bdf-d8732c0bb131"},"userName":"sp5mcwxt7nypf-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a26fbf2d-7b2c-4671-a140-05c7be349b88","externalId":"sp5mcwxt7nypf-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.947Z","lastModified":"2026-12-24T22:35:16.947Z","location":"http://127.0.0.1:43367/scim/v2/Users/a26fbf2d-7b2c-4671-a140-05c7be349b88"},"userName":"sp5mcwxt7nypf-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8b2d104-e4c0-46a5-9b90-71eb17a78003","externalId":"sp5mcwxt7nypf-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.966Z","lastModified":"2026-12-24T22:35:16.966Z","location":"http://127.0.0.1:43367/scim/v2/Users/f8b2d104-e4c0-46a5-9b90-71eb17a78003"},"userName":"sp5mcwxt7nypf-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxt7nypf","active":true,"emails":[{"value":"sp5mcwxt7nypf-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"facb0eb6-74eb-4dc0-8ef8-2ba5b6ce1c37","externalId":"sp5mcwxt7nypf-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.954Z","lastModified":"2026-12-24T22:35:16.954Z","location":"http://127.0.0.1:43367/scim/v2/Users/facb0eb6-74eb-4dc0-8ef8-2ba5b6ce1c37"},"userName":"sp5mcwxt7nypf-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e5cd68a2-7e3b-4d63-a741-a0d848811d22","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.528Z","lastModified":"2026-12-24T22:34:56.528Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5cd68a2-7e3b-4d63-a741-a0d848811d22"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e5cd68a2-7e3b-4d63-a741-a0d848811d22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e5cd68a2-7e3b-4d63-a741-a0d848811d22","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.528Z","lastModified":"2026-12-24T22:34:56.528Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5cd68a2-7e3b-4d63-a741-a0d848811d22"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"71f3c6c5-f5df-4d1e-87e7-ed8270e85eea","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.560Z","lastModified":"2026-12-24T22:34:56.560Z","location":"http://127.0.0.1:43367/scim/v2/Users/71f3c6c5-f5df-4d1e-87e7-ed8270e85eea"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/71f3c6c5-f5df-4d1e-87e7-ed8270e85eea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"71f3c6c5-f5df-4d1e-87e7-ed8270e85eea","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.560Z","lastModified":"2026-12-24T22:34:56.560Z","location":"http://127.0.0.1:43367/scim/v2/Users/71f3c6c5-f5df-4d1e-87e7-ed8270e85eea"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ff9f3c6d-ef6d-411b-81de-17216c4268eb","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.589Z","lastModified":"2026-12-24T22:34:56.589Z","location":"http://127.0.0.1:43367/scim/v2/Users/ff9f3c6d-ef6d-411b-81de-17216c4268eb"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users/ff9f3c6d-ef6d-411b-81de-17216c4268eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ff9f3c6d-ef6d-411b-81de-17216c4268eb","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.589Z","lastModified":"2026-12-24T22:34:56.589Z","location":"http://127.0.0.1:43367/scim/v2/Users/ff9f3c6d-ef6d-411b-81de-17216c4268eb"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxgzjunk%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e5cd68a2-7e3b-4d63-a741-a0d848811d22","externalId":"sp5mcwxgzjunk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.528Z","lastModified":"2026-12-24T22:34:56.528Z","location":"http://127.0.0.1:43367/scim/v2/Users/e5cd68a2-7e3b-4d63-a741-a0d848811d22"},"userName":"sp5mcwxgzjunk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"west"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"71f3c6c5-f5df-4d1e-87e7-ed8270e85eea","externalId":"sp5mcwxgzjunk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.560Z","lastModified":"2026-12-24T22:34:56.560Z","location":"http://127.0.0.1:43367/scim/v2/Users/71f3c6c5-f5df-4d1e-87e7-ed8270e85eea"},"userName":"sp5mcwxgzjunk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgzjunk","active":true,"emails":[{"value":"sp5mcwxgzjunk-ben.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"east"}},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ff9f3c6d-ef6d-411b-81de-17216c4268eb","externalId":"sp5mcwxgzjunk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.589Z","lastModified":"2026-12-24T22:34:56.589Z","location":"http://127.0.0.1:43367/scim/v2/Users/ff9f3c6d-ef6d-411b-81de-17216c4268eb"},"userName":"sp5mcwxgzjunk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b03d9823-66c0-4690-bdf2-db89a04059bc","externalId":"sp5mcwxblp401-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.825Z","lastModified":"2026-12-24T22:35:07.825Z","location":"http://127.0.0.1:43367/scim/v2/Users/b03d9823-66c0-4690-bdf2-db89a04059bc"},"userName":"sp5mcwxblp401-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e4f94ca-69ab-4afc-9e5b-318fbf171524","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.844Z","lastModified":"2026-12-24T22:35:07.844Z","location":"http://127.0.0.1:43367/scim/v2/Users/3e4f94ca-69ab-4afc-9e5b-318fbf171524"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8672aa5-4c5d-40ce-bfc8-0defbcd8429b","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.863Z","lastModified":"2026-12-24T22:35:07.863Z","location":"http://127.0.0.1:43367/scim/v2/Users/c8672aa5-4c5d-40ce-bfc8-0defbcd8429b"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66ecdae7-0ab2-4219-a324-a2f03ae12a6c","externalId":"sp5mcwxblp401-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.887Z","lastModified":"2026-12-24T22:35:07.887Z","location":"http://127.0.0.1:43367/scim/v2/Users/66ecdae7-0ab2-4219-a324-a2f03ae12a6c"},"userName":"sp5mcwxblp401-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f517499c-9d5c-46b0-b85b-7fa26725cec5","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.916Z","lastModified":"2026-12-24T22:35:07.916Z","location":"http://127.0.0.1:43367/scim/v2/Users/f517499c-9d5c-46b0-b85b-7fa26725cec5"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users/f517499c-9d5c-46b0-b85b-7fa26725cec5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f517499c-9d5c-46b0-b85b-7fa26725cec5","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.916Z","lastModified":"2026-12-24T22:35:07.916Z","location":"http://127.0.0.1:43367/scim/v2/Users/f517499c-9d5c-46b0-b85b-7fa26725cec5"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxblp401%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b03d9823-66c0-4690-bdf2-db89a04059bc","externalId":"sp5mcwxblp401-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.825Z","lastModified":"2026-12-24T22:35:07.825Z","location":"http://127.0.0.1:43367/scim/v2/Users/b03d9823-66c0-4690-bdf2-db89a04059bc"},"userName":"sp5mcwxblp401-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e4f94ca-69ab-4afc-9e5b-318fbf171524","externalId":"sp5mcwxblp401-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.844Z","lastModified":"2026-12-24T22:35:07.844Z","location":"http://127.0.0.1:43367/scim/v2/Users/3e4f94ca-69ab-4afc-9e5b-318fbf171524"},"userName":"sp5mcwxblp401-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c8672aa5-4c5d-40ce-bfc8-0defbcd8429b","externalId":"sp5mcwxblp401-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.863Z","lastModified":"2026-12-24T22:35:07.863Z","location":"http://127.0.0.1:43367/scim/v2/Users/c8672aa5-4c5d-40ce-bfc8-0defbcd8429b"},"userName":"sp5mcwxblp401-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66ecdae7-0ab2-4219-a324-a2f03ae12a6c","externalId":"sp5mcwxblp401-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.887Z","lastModified":"2026-12-24T22:35:07.887Z","location":"http://127.0.0.1:43367/scim/v2/Users/66ecdae7-0ab2-4219-a324-a2f03ae12a6c"},"userName":"sp5mcwxblp401-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxblp401","active":true,"emails":[{"value":"sp5mcwxblp401-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f517499c-9d5c-46b0-b85b-7fa26725cec5","externalId":"sp5mcwxblp401-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.916Z","lastModified":"2026-12-24T22:35:07.916Z","location":"http://127.0.0.1:43367/scim/v2/Users/f517499c-9d5c-46b0-b85b-7fa26725cec5"},"userName":"sp5mcwxblp401-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0d7e510b-fe36-40f9-8185-e2f4d8543245","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.122Z","lastModified":"2026-12-24T22:35:04.122Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0d7e510b-fe36-40f9-8185-e2f4d8543245"},"displayName":"sp5mcwxijyho5-c"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a276036e-33f0-4a51-903c-eec1bd2c65d3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.144Z","lastModified":"2026-12-24T22:35:04.144Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a276036e-33f0-4a51-903c-eec1bd2c65d3"},"displayName":"sp5mcwxijyho5-e"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"47bf4da8-8067-45db-9acb-15fc27dd0c4f","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.153Z","lastModified":"2026-12-24T22:35:04.153Z","location":"http://127.0.0.1:43367/scim/v2/Groups/47bf4da8-8067-45db-9acb-15fc27dd0c4f"},"displayName":"sp5mcwxijyho5-a"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6d5cfb92-2718-4e4a-a91c-63a9824acb7e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.172Z","lastModified":"2026-12-24T22:35:04.172Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6d5cfb92-2718-4e4a-a91c-63a9824acb7e"},"displayName":"sp5mcwxijyho5-d"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67043b6a-4979-4a5a-8ae9-38fb67c7e3a2","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.180Z","lastModified":"2026-12-24T22:35:04.180Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67043b6a-4979-4a5a-8ae9-38fb67c7e3a2"},"displayName":"sp5mcwxijyho5-b"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0d7e510b-fe36-40f9-8185-e2f4d8543245","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.122Z","lastModified":"2026-12-24T22:35:04.122Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0d7e510b-fe36-40f9-8185-e2f4d8543245"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a276036e-33f0-4a51-903c-eec1bd2c65d3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.144Z","lastModified":"2026-12-24T22:35:04.144Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a276036e-33f0-4a51-903c-eec1bd2c65d3"},"displayName":"sp5mcwxijyho5-e"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"47bf4da8-8067-45db-9acb-15fc27dd0c4f","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.153Z","lastModified":"2026-12-24T22:35:04.153Z","location":"http://127.0.0.1:43367/scim/v2/Groups/47bf4da8-8067-45db-9acb-15fc27dd0c4f"},"displayName":"sp5mcwxijyho5-a"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6d5cfb92-2718-4e4a-a91c-63a9824acb7e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.172Z","lastModified":"2026-12-24T22:35:04.172Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6d5cfb92-2718-4e4a-a91c-63a9824acb7e"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67043b6a-4979-4a5a-8ae9-38fb67c7e3a2","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.180Z","lastModified":"2026-12-24T22:35:04.180Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67043b6a-4979-4a5a-8ae9-38fb67c7e3a2"},"displayName":"sp5mcwxijyho5-b"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?sortBy=displayName&sortOrder=ascending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"47bf4da8-8067-45db-9acb-15fc27dd0c4f","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.153Z","lastModified":"2026-12-24T22:35:04.153Z","location":"http://127.0.0.1:43367/scim/v2/Groups/47bf4da8-8067-45db-9acb-15fc27dd0c4f"},"displayName":"sp5mcwxijyho5-a"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67043b6a-4979-4a5a-8ae9-38fb67c7e3a2","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.180Z","lastModified":"2026-12-24T22:35:04.180Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67043b6a-4979-4a5a-8ae9-38fb67c7e3a2"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0d7e510b-fe36-40f9-8185-e2f4d8543245","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.122Z","lastModified":"2026-12-24T22:35:04.122Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0d7e510b-fe36-40f9-8185-e2f4d8543245"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6d5cfb92-2718-4e4a-a91c-63a9824acb7e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.172Z","lastModified":"2026-12-24T22:35:04.172Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6d5cfb92-2718-4e4a-a91c-63a9824acb7e"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a276036e-33f0-4a51-903c-eec1bd2c65d3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.144Z","lastModified":"2026-12-24T22:35:04.144Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a276036e-33f0-4a51-903c-eec1bd2c65d3"},"displayName":"sp5mcwxijyho5-e"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?sortBy=displayName&sortOrder=descending&filter=displayName%20sw%20%22sp5mcwxijyho5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a276036e-33f0-4a51-903c-eec1bd2c65d3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.144Z","lastModified":"2026-12-24T22:35:04.144Z","location":"http://127.0.0.1:43367/scim/v2/Groups/a276036e-33f0-4a51-903c-eec1bd2c65d3"},"displayName":"sp5mcwxijyho5-e"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6d5cfb92-2718-4e4a-a91c-63a9824acb7e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.172Z","lastModified":"2026-12-24T22:35:04.172Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6d5cfb92-2718-4e4a-a91c-63a9824acb7e"},"displayName":"sp5mcwxijyho5-d"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0d7e510b-fe36-40f9-8185-e2f4d8543245","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.122Z","lastModified":"2026-12-24T22:35:04.122Z","location":"http://127.0.0.1:43367/scim/v2/Groups/0d7e510b-fe36-40f9-8185-e2f4d8543245"},"displayName":"sp5mcwxijyho5-c"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67043b6a-4979-4a5a-8ae9-38fb67c7e3a2","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.180Z","lastModified":"2026-12-24T22:35:04.180Z","location":"http://127.0.0.1:43367/scim/v2/Groups/67043b6a-4979-4a5a-8ae9-38fb67c7e3a2"},"displayName":"sp5mcwxijyho5-b"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"47bf4da8-8067-45db-9acb-15fc27dd0c4f","meta":{"resourceType":"Group","created":"2026-12-24T22:35:04.153Z","lastModified":"2026-12-24T22:35:04.153Z","location":"http://127.0.0.1:43367/scim/v2/Groups/47bf4da8-8067-45db-9acb-15fc27dd0c4f"},"displayName":"sp5mcwxijyho5-a"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24b3344c-b215-4bae-9429-9932f68090ba","externalId":"sp5mcwxick41z-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.085Z","lastModified":"2026-12-24T22:35:17.085Z","location":"http://127.0.0.1:43367/scim/v2/Users/24b3344c-b215-4bae-9429-9932f68090ba"},"userName":"sp5mcwxick41z-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fb47834-f704-409f-a6b9-27d5507769bd","externalId":"sp5mcwxick41z-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.099Z","lastModified":"2026-12-24T22:35:17.099Z","location":"http://127.0.0.1:43367/scim/v2/Users/6fb47834-f704-409f-a6b9-27d5507769bd"},"userName":"sp5mcwxick41z-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3720c164-4883-4524-b086-27a923bde59d","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.108Z","lastModified":"2026-12-24T22:35:17.108Z","location":"http://127.0.0.1:43367/scim/v2/Users/3720c164-4883-4524-b086-27a923bde59d"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f695c31-c1b1-4432-8be3-73468a945dd8","externalId":"sp5mcwxick41z-Dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.119Z","lastModified":"2026-12-24T22:35:17.119Z","location":"http://127.0.0.1:43367/scim/v2/Users/7f695c31-c1b1-4432-8be3-73468a945dd8"},"userName":"sp5mcwxick41z-Dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"baf4f29c-3789-49cc-ab21-cdabea1adad9","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.132Z","lastModified":"2026-12-24T22:35:17.132Z","location":"http://127.0.0.1:43367/scim/v2/Users/baf4f29c-3789-49cc-ab21-cdabea1adad9"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxick41z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3720c164-4883-4524-b086-27a923bde59d","externalId":"sp5mcwxick41z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.108Z","lastModified":"2026-12-24T22:35:17.108Z","location":"http://127.0.0.1:43367/scim/v2/Users/3720c164-4883-4524-b086-27a923bde59d"},"userName":"sp5mcwxick41z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"baf4f29c-3789-49cc-ab21-cdabea1adad9","externalId":"sp5mcwxick41z-Ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.132Z","lastModified":"2026-12-24T22:35:17.132Z","location":"http://127.0.0.1:43367/scim/v2/Users/baf4f29c-3789-49cc-ab21-cdabea1adad9"},"userName":"sp5mcwxick41z-Ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24b3344c-b215-4bae-9429-9932f68090ba","externalId":"sp5mcwxick41z-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.085Z","lastModified":"2026-12-24T22:35:17.085Z","location":"http://127.0.0.1:43367/scim/v2/Users/24b3344c-b215-4bae-9429-9932f68090ba"},"userName":"sp5mcwxick41z-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f695c31-c1b1-4432-8be3-73468a945dd8","externalId":"sp5mcwxick41z-Dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.119Z","lastModified":"2026-12-24T22:35:17.119Z","location":"http://127.0.0.1:43367/scim/v2/Users/7f695c31-c1b1-4432-8be3-73468a945dd8"},"userName":"sp5mcwxick41z-Dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwxick41z","active":true,"emails":[{"value":"sp5mcwxick41z-Dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fb47834-f704-409f-a6b9-27d5507769bd","externalId":"sp5mcwxick41z-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.099Z","lastModified":"2026-12-24T22:35:17.099Z","location":"http://127.0.0.1:43367/scim/v2/Users/6fb47834-f704-409f-a6b9-27d5507769bd"},"userName":"sp5mcwxick41z-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83404f1f-ec77-4e02-8fc8-9239bba3550f","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.944Z","lastModified":"2026-12-24T22:34:55.944Z","location":"http://127.0.0.1:43367/scim/v2/Users/83404f1f-ec77-4e02-8fc8-9239bba3550f"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68534d9d-5117-4e8f-9460-1854393b3878","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.964Z","lastModified":"2026-12-24T22:34:55.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/68534d9d-5117-4e8f-9460-1854393b3878"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/68534d9d-5117-4e8f-9460-1854393b3878
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68534d9d-5117-4e8f-9460-1854393b3878","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.964Z","lastModified":"2026-12-24T22:34:55.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/68534d9d-5117-4e8f-9460-1854393b3878"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51770627-41fe-4a1d-95e3-f3386e2866df","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.036Z","lastModified":"2026-12-24T22:34:56.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/51770627-41fe-4a1d-95e3-f3386e2866df"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users/51770627-41fe-4a1d-95e3-f3386e2866df
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51770627-41fe-4a1d-95e3-f3386e2866df","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.036Z","lastModified":"2026-12-24T22:34:56.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/51770627-41fe-4a1d-95e3-f3386e2866df"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=title&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51770627-41fe-4a1d-95e3-f3386e2866df","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.036Z","lastModified":"2026-12-24T22:34:56.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/51770627-41fe-4a1d-95e3-f3386e2866df"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68534d9d-5117-4e8f-9460-1854393b3878","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.964Z","lastModified":"2026-12-24T22:34:55.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/68534d9d-5117-4e8f-9460-1854393b3878"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83404f1f-ec77-4e02-8fc8-9239bba3550f","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.944Z","lastModified":"2026-12-24T22:34:55.944Z","location":"http://127.0.0.1:43367/scim/v2/Users/83404f1f-ec77-4e02-8fc8-9239bba3550f"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=title&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83404f1f-ec77-4e02-8fc8-9239bba3550f","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.944Z","lastModified":"2026-12-24T22:34:55.944Z","location":"http://127.0.0.1:43367/scim/v2/Users/83404f1f-ec77-4e02-8fc8-9239bba3550f"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68534d9d-5117-4e8f-9460-1854393b3878","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.964Z","lastModified":"2026-12-24T22:34:55.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/68534d9d-5117-4e8f-9460-1854393b3878"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxptkke1","title":"engineer","active":true,"emails":[{"value":"sp5mcwxptkke1-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51770627-41fe-4a1d-95e3-f3386e2866df","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.036Z","lastModified":"2026-12-24T22:34:56.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/51770627-41fe-4a1d-95e3-f3386e2866df"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users/83404f1f-ec77-4e02-8fc8-9239bba3550f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83404f1f-ec77-4e02-8fc8-9239bba3550f","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.944Z","lastModified":"2026-12-24T22:34:56.092Z","location":"http://127.0.0.1:43367/scim/v2/Users/83404f1f-ec77-4e02-8fc8-9239bba3550f"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=title&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxptkke1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83404f1f-ec77-4e02-8fc8-9239bba3550f","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.944Z","lastModified":"2026-12-24T22:34:56.092Z","location":"http://127.0.0.1:43367/scim/v2/Users/83404f1f-ec77-4e02-8fc8-9239bba3550f"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","title":"analyst","active":true,"emails":[{"value":"sp5mcwxptkke1-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51770627-41fe-4a1d-95e3-f3386e2866df","externalId":"sp5mcwxptkke1-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.036Z","lastModified":"2026-12-24T22:34:56.036Z","location":"http://127.0.0.1:43367/scim/v2/Users/51770627-41fe-4a1d-95e3-f3386e2866df"},"userName":"sp5mcwxptkke1-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxptkke1","title":"clerk","active":true,"emails":[{"value":"sp5mcwxptkke1-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68534d9d-5117-4e8f-9460-1854393b3878","externalId":"sp5mcwxptkke1-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.964Z","lastModified":"2026-12-24T22:34:55.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/68534d9d-5117-4e8f-9460-1854393b3878"},"userName":"sp5mcwxptkke1-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1744c021-19c8-47ed-8e49-e30231902bb8","externalId":"sp5mcwx826cqj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.824Z","lastModified":"2026-12-24T22:35:10.824Z","location":"http://127.0.0.1:43367/scim/v2/Users/1744c021-19c8-47ed-8e49-e30231902bb8"},"userName":"sp5mcwx826cqj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f08336e9-d204-4055-bb4c-3c210aef0eee","externalId":"sp5mcwx826cqj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.871Z","lastModified":"2026-12-24T22:35:10.871Z","location":"http://127.0.0.1:43367/scim/v2/Users/f08336e9-d204-4055-bb4c-3c210aef0eee"},"userName":"sp5mcwx826cqj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"09b2b190-1ea5-4594-8f69-9f92b1919724","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.876Z","lastModified":"2026-12-24T22:35:10.876Z","location":"http://127.0.0.1:43367/scim/v2/Users/09b2b190-1ea5-4594-8f69-9f92b1919724"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1d1b934-09c4-4129-a146-a396ddf1a57a","externalId":"sp5mcwx826cqj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.888Z","lastModified":"2026-12-24T22:35:10.888Z","location":"http://127.0.0.1:43367/scim/v2/Users/e1d1b934-09c4-4129-a146-a396ddf1a57a"},"userName":"sp5mcwx826cqj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af2ed1bc-2051-4807-a548-17a236744a00","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.919Z","lastModified":"2026-12-24T22:35:10.919Z","location":"http://127.0.0.1:43367/scim/v2/Users/af2ed1bc-2051-4807-a548-17a236744a00"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=USERNAME&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwx826cqj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1744c021-19c8-47ed-8e49-e30231902bb8","externalId":"sp5mcwx826cqj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.824Z","lastModified":"2026-12-24T22:35:10.824Z","location":"http://127.0.0.1:43367/scim/v2/Users/1744c021-19c8-47ed-8e49-e30231902bb8"},"userName":"sp5mcwx826cqj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f08336e9-d204-4055-bb4c-3c210aef0eee","externalId":"sp5mcwx826cqj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.871Z","lastModified":"2026-12-24T22:35:10.871Z","location":"http://127.0.0.1:43367/scim/v2/Users/f08336e9-d204-4055-bb4c-3c210aef0eee"},"userName":"sp5mcwx826cqj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"09b2b190-1ea5-4594-8f69-9f92b1919724","externalId":"sp5mcwx826cqj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.876Z","lastModified":"2026-12-24T22:35:10.876Z","location":"http://127.0.0.1:43367/scim/v2/Users/09b2b190-1ea5-4594-8f69-9f92b1919724"},"userName":"sp5mcwx826cqj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1d1b934-09c4-4129-a146-a396ddf1a57a","externalId":"sp5mcwx826cqj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.888Z","lastModified":"2026-12-24T22:35:10.888Z","location":"http://127.0.0.1:43367/scim/v2/Users/e1d1b934-09c4-4129-a146-a396ddf1a57a"},"userName":"sp5mcwx826cqj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx826cqj","active":true,"emails":[{"value":"sp5mcwx826cqj-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af2ed1bc-2051-4807-a548-17a236744a00","externalId":"sp5mcwx826cqj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.919Z","lastModified":"2026-12-24T22:35:10.919Z","location":"http://127.0.0.1:43367/scim/v2/Users/af2ed1bc-2051-4807-a548-17a236744a00"},"userName":"sp5mcwx826cqj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de0f80f6-0f20-4117-859b-1e89b7d5b30e","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.792Z","lastModified":"2026-12-24T22:34:56.792Z","location":"http://127.0.0.1:43367/scim/v2/Users/de0f80f6-0f20-4117-859b-1e89b7d5b30e"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/de0f80f6-0f20-4117-859b-1e89b7d5b30e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de0f80f6-0f20-4117-859b-1e89b7d5b30e","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.792Z","lastModified":"2026-12-24T22:34:56.792Z","location":"http://127.0.0.1:43367/scim/v2/Users/de0f80f6-0f20-4117-859b-1e89b7d5b30e"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c6e991b-9f21-4875-a7ff-b2f2ac4553af","externalId":"sp5mcwxa8ddrx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.867Z","lastModified":"2026-12-24T22:34:56.867Z","location":"http://127.0.0.1:43367/scim/v2/Users/8c6e991b-9f21-4875-a7ff-b2f2ac4553af"},"userName":"sp5mcwxa8ddrx-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04a27b53-771c-4aac-acc3-ee5f2f27c920","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.877Z","lastModified":"2026-12-24T22:34:56.877Z","location":"http://127.0.0.1:43367/scim/v2/Users/04a27b53-771c-4aac-acc3-ee5f2f27c920"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=emails.value&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa8ddrx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de0f80f6-0f20-4117-859b-1e89b7d5b30e","externalId":"sp5mcwxa8ddrx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.792Z","lastModified":"2026-12-24T22:34:56.792Z","location":"http://127.0.0.1:43367/scim/v2/Users/de0f80f6-0f20-4117-859b-1e89b7d5b30e"},"userName":"sp5mcwxa8ddrx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-a@example.com","type":"home"},{"value":"sp5mcwxa8ddrx-z@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8c6e991b-9f21-4875-a7ff-b2f2ac4553af","externalId":"sp5mcwxa8ddrx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.867Z","lastModified":"2026-12-24T22:34:56.867Z","location":"http://127.0.0.1:43367/scim/v2/Users/8c6e991b-9f21-4875-a7ff-b2f2ac4553af"},"userName":"sp5mcwxa8ddrx-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxa8ddrx","active":true,"emails":[{"value":"sp5mcwxa8ddrx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04a27b53-771c-4aac-acc3-ee5f2f27c920","externalId":"sp5mcwxa8ddrx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.877Z","lastModified":"2026-12-24T22:34:56.877Z","location":"http://127.0.0.1:43367/scim/v2/Users/04a27b53-771c-4aac-acc3-ee5f2f27c920"},"userName":"sp5mcwxa8ddrx-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49850db9-692c-4071-b253-192327913749","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.316Z","lastModified":"2026-12-24T22:34:56.316Z","location":"http://127.0.0.1:43367/scim/v2/Users/49850db9-692c-4071-b253-192327913749"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/49850db9-692c-4071-b253-192327913749
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49850db9-692c-4071-b253-192327913749","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.316Z","lastModified":"2026-12-24T22:34:56.316Z","location":"http://127.0.0.1:43367/scim/v2/Users/49850db9-692c-4071-b253-192327913749"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d33991f-2322-4bcb-8d93-b61116ecec22","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.360Z","lastModified":"2026-12-24T22:34:56.360Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d33991f-2322-4bcb-8d93-b61116ecec22"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/7d33991f-2322-4bcb-8d93-b61116ecec22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d33991f-2322-4bcb-8d93-b61116ecec22","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.360Z","lastModified":"2026-12-24T22:34:56.360Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d33991f-2322-4bcb-8d93-b61116ecec22"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b44f5f61-bfa0-42bd-8dc1-8dec800aed59","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.380Z","lastModified":"2026-12-24T22:34:56.380Z","location":"http://127.0.0.1:43367/scim/v2/Users/b44f5f61-bfa0-42bd-8dc1-8dec800aed59"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users/b44f5f61-bfa0-42bd-8dc1-8dec800aed59
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b44f5f61-bfa0-42bd-8dc1-8dec800aed59","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.380Z","lastModified":"2026-12-24T22:34:56.380Z","location":"http://127.0.0.1:43367/scim/v2/Users/b44f5f61-bfa0-42bd-8dc1-8dec800aed59"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=name.familyName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d33991f-2322-4bcb-8d93-b61116ecec22","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.360Z","lastModified":"2026-12-24T22:34:56.360Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d33991f-2322-4bcb-8d93-b61116ecec22"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b44f5f61-bfa0-42bd-8dc1-8dec800aed59","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.380Z","lastModified":"2026-12-24T22:34:56.380Z","location":"http://127.0.0.1:43367/scim/v2/Users/b44f5f61-bfa0-42bd-8dc1-8dec800aed59"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49850db9-692c-4071-b253-192327913749","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.316Z","lastModified":"2026-12-24T22:34:56.316Z","location":"http://127.0.0.1:43367/scim/v2/Users/49850db9-692c-4071-b253-192327913749"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=name.familyName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49850db9-692c-4071-b253-192327913749","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.316Z","lastModified":"2026-12-24T22:34:56.316Z","location":"http://127.0.0.1:43367/scim/v2/Users/49850db9-692c-4071-b253-192327913749"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"west","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b44f5f61-bfa0-42bd-8dc1-8dec800aed59","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.380Z","lastModified":"2026-12-24T22:34:56.380Z","location":"http://127.0.0.1:43367/scim/v2/Users/b44f5f61-bfa0-42bd-8dc1-8dec800aed59"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d33991f-2322-4bcb-8d93-b61116ecec22","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.360Z","lastModified":"2026-12-24T22:34:56.360Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d33991f-2322-4bcb-8d93-b61116ecec22"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users/49850db9-692c-4071-b253-192327913749
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49850db9-692c-4071-b253-192327913749","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.316Z","lastModified":"2026-12-24T22:34:56.459Z","location":"http://127.0.0.1:43367/scim/v2/Users/49850db9-692c-4071-b253-192327913749"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"centre","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=name.familyName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxshngdx%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49850db9-692c-4071-b253-192327913749","externalId":"sp5mcwxshngdx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.316Z","lastModified":"2026-12-24T22:34:56.459Z","location":"http://127.0.0.1:43367/scim/v2/Users/49850db9-692c-4071-b253-192327913749"},"userName":"sp5mcwxshngdx-ada@example.com","name":{"familyName":"centre","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d33991f-2322-4bcb-8d93-b61116ecec22","externalId":"sp5mcwxshngdx-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.360Z","lastModified":"2026-12-24T22:34:56.360Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d33991f-2322-4bcb-8d93-b61116ecec22"},"userName":"sp5mcwxshngdx-ben@example.com","name":{"familyName":"east","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxshngdx","active":true,"emails":[{"value":"sp5mcwxshngdx-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b44f5f61-bfa0-42bd-8dc1-8dec800aed59","externalId":"sp5mcwxshngdx-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.380Z","lastModified":"2026-12-24T22:34:56.380Z","location":"http://127.0.0.1:43367/scim/v2/Users/b44f5f61-bfa0-42bd-8dc1-8dec800aed59"},"userName":"sp5mcwxshngdx-cy@example.com","name":{"familyName":"north","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07bf024c-3db2-4851-9d9d-56b220c936a8","externalId":"sp5mcwxmg4xtt-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.192Z","lastModified":"2026-12-24T22:35:17.192Z","location":"http://127.0.0.1:43367/scim/v2/Users/07bf024c-3db2-4851-9d9d-56b220c936a8"},"userName":"sp5mcwxmg4xtt-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0ffe92b0-cdb0-467b-88d0-d7d4bf4a13c3","externalId":"sp5mcwxmg4xtt-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.210Z","lastModified":"2026-12-24T22:35:17.210Z","location":"http://127.0.0.1:43367/scim/v2/Users/0ffe92b0-cdb0-467b-88d0-d7d4bf4a13c3"},"userName":"sp5mcwxmg4xtt-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2d29d986-1a55-48da-86bb-9254030f6982","externalId":"sp5mcwxmg4xtt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.223Z","lastModified":"2026-12-24T22:35:17.223Z","location":"http://127.0.0.1:43367/scim/v2/Users/2d29d986-1a55-48da-86bb-9254030f6982"},"userName":"sp5mcwxmg4xtt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd72956d-34ad-4874-8e55-e8a2869624c8","externalId":"sp5mcwxmg4xtt-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.229Z","lastModified":"2026-12-24T22:35:17.229Z","location":"http://127.0.0.1:43367/scim/v2/Users/fd72956d-34ad-4874-8e55-e8a2869624c8"},"userName":"sp5mcwxmg4xtt-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"72517314-b3c1-4a8a-8505-fe2bdc02c191","externalId":"sp5mcwxmg4xtt-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.240Z","lastModified":"2026-12-24T22:35:17.240Z","location":"http://127.0.0.1:43367/scim/v2/Users/72517314-b3c1-4a8a-8505-fe2bdc02c191"},"userName":"sp5mcwxmg4xtt-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=userName&attributes=externalId&filter=userName%20sw%20%22sp5mcwxmg4xtt%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"07bf024c-3db2-4851-9d9d-56b220c936a8","externalId":"sp5mcwxmg4xtt-cy-ext"},{"id":"0ffe92b0-cdb0-467b-88d0-d7d4bf4a13c3","externalId":"sp5mcwxmg4xtt-eve-ext"},{"id":"2d29d986-1a55-48da-86bb-9254030f6982","externalId":"sp5mcwxmg4xtt-ada-ext"},{"id":"fd72956d-34ad-4874-8e55-e8a2869624c8","externalId":"sp5mcwxmg4xtt-dee-ext"},{"id":"72517314-b3c1-4a8a-8505-fe2bdc02c191","externalId":"sp5mcwxmg4xtt-ben-ext"}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"016abf7b-510f-48be-b2b8-32d885a7adac","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.856Z","lastModified":"2026-12-24T22:35:03.856Z","location":"http://127.0.0.1:43367/scim/v2/Users/016abf7b-510f-48be-b2b8-32d885a7adac"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37e956b3-975d-4e1c-9590-eead50303e38","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.875Z","lastModified":"2026-12-24T22:35:03.875Z","location":"http://127.0.0.1:43367/scim/v2/Users/37e956b3-975d-4e1c-9590-eead50303e38"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65ca0a88-77c9-4037-bcb8-3aed66a1ce6a","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.888Z","lastModified":"2026-12-24T22:35:03.888Z","location":"http://127.0.0.1:43367/scim/v2/Users/65ca0a88-77c9-4037-bcb8-3aed66a1ce6a"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44b9c01a-9b87-40f0-a599-2f37c7bf2425","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.904Z","lastModified":"2026-12-24T22:35:03.904Z","location":"http://127.0.0.1:43367/scim/v2/Users/44b9c01a-9b87-40f0-a599-2f37c7bf2425"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b8d713e-a790-4a5c-90eb-499fc89d33df","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.938Z","lastModified":"2026-12-24T22:35:03.938Z","location":"http://127.0.0.1:43367/scim/v2/Users/5b8d713e-a790-4a5c-90eb-499fc89d33df"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"016abf7b-510f-48be-b2b8-32d885a7adac","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.856Z","lastModified":"2026-12-24T22:35:03.856Z","location":"http://127.0.0.1:43367/scim/v2/Users/016abf7b-510f-48be-b2b8-32d885a7adac"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37e956b3-975d-4e1c-9590-eead50303e38","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.875Z","lastModified":"2026-12-24T22:35:03.875Z","location":"http://127.0.0.1:43367/scim/v2/Users/37e956b3-975d-4e1c-9590-eead50303e38"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-e.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65ca0a88-77c9-4037-bcb8-3aed66a1ce6a","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.888Z","lastModified":"2026-12-24T22:35:03.888Z","location":"http://127.0.0.1:43367/scim/v2/Users/65ca0a88-77c9-4037-bcb8-3aed66a1ce6a"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44b9c01a-9b87-40f0-a599-2f37c7bf2425","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.904Z","lastModified":"2026-12-24T22:35:03.904Z","location":"http://127.0.0.1:43367/scim/v2/Users/44b9c01a-9b87-40f0-a599-2f37c7bf2425"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b8d713e-a790-4a5c-90eb-499fc89d33df","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.938Z","lastModified":"2026-12-24T22:35:03.938Z","location":"http://127.0.0.1:43367/scim/v2/Users/5b8d713e-a790-4a5c-90eb-499fc89d33df"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=userName&sortOrder=ascending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65ca0a88-77c9-4037-bcb8-3aed66a1ce6a","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.888Z","lastModified":"2026-12-24T22:35:03.888Z","location":"http://127.0.0.1:43367/scim/v2/Users/65ca0a88-77c9-4037-bcb8-3aed66a1ce6a"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b8d713e-a790-4a5c-90eb-499fc89d33df","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.938Z","lastModified":"2026-12-24T22:35:03.938Z","location":"http://127.0.0.1:43367/scim/v2/Users/5b8d713e-a790-4a5c-90eb-499fc89d33df"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"016abf7b-510f-48be-b2b8-32d885a7adac","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.856Z","lastModified":"2026-12-24T22:35:03.856Z","location":"http://127.0.0.1:43367/scim/v2/Users/016abf7b-510f-48be-b2b8-32d885a7adac"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44b9c01a-9b87-40f0-a599-2f37c7bf2425","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.904Z","lastModified":"2026-12-24T22:35:03.904Z","location":"http://127.0.0.1:43367/scim/v2/Users/44b9c01a-9b87-40f0-a599-2f37c7bf2425"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37e956b3-975d-4e1c-9590-eead50303e38","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.875Z","lastModified":"2026-12-24T22:35:03.875Z","location":"http://127.0.0.1:43367/scim/v2/Users/37e956b3-975d-4e1c-9590-eead50303e38"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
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
    url: http://127.0.0.1:43367/scim/v2/Users?sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwxa3558i%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37e956b3-975d-4e1c-9590-eead50303e38","externalId":"sp5mcwxa3558i-e-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.875Z","lastModified":"2026-12-24T22:35:03.875Z","location":"http://127.0.0.1:43367/scim/v2/Users/37e956b3-975d-4e1c-9590-eead50303e38"},"userName":"sp5mcwxa3558i-e@example.com","name":{"familyName":"Quill","givenName":"E"},"displayName":"E
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-e.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44b9c01a-9b87-40f0-a599-2f37c7bf2425","externalId":"sp5mcwxa3558i-d-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.904Z","lastModified":"2026-12-24T22:35:03.904Z","location":"http://127.0.0.1:43367/scim/v2/Users/44b9c01a-9b87-40f0-a599-2f37c7bf2425"},"userName":"sp5mcwxa3558i-d@example.com","name":{"familyName":"Quill","givenName":"D"},"displayName":"D
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-d.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"016abf7b-510f-48be-b2b8-32d885a7adac","externalId":"sp5mcwxa3558i-c-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.856Z","lastModified":"2026-12-24T22:35:03.856Z","location":"http://127.0.0.1:43367/scim/v2/Users/016abf7b-510f-48be-b2b8-32d885a7adac"},"userName":"sp5mcwxa3558i-c@example.com","name":{"familyName":"Quill","givenName":"C"},"displayName":"C
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-c.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b8d713e-a790-4a5c-90eb-499fc89d33df","externalId":"sp5mcwxa3558i-b-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.938Z","lastModified":"2026-12-24T22:35:03.938Z","location":"http://127.0.0.1:43367/scim/v2/Users/5b8d713e-a790-4a5c-90eb-499fc89d33df"},"userName":"sp5mcwxa3558i-b@example.com","name":{"familyName":"Quill","givenName":"B"},"displayName":"B
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-b.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65ca0a88-77c9-4037-bcb8-3aed66a1ce6a","externalId":"sp5mcwxa3558i-a-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.888Z","lastModified":"2026-12-24T22:35:03.888Z","location":"http://127.0.0.1:43367/scim/v2/Users/65ca0a88-77c9-4037-bcb8-3aed66a1ce6a"},"userName":"sp5mcwxa3558i-a@example.com","name":{"familyName":"Quill","givenName":"A"},"displayName":"A
      Quill sp5mcwxa3558i","active":true,"emails":[{"value":"sp5mcwxa3558i-a.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
