---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi1e4ot","emails":[{"primary":true,"type":"work","value":"sp5mcwxi1e4ot-ada@example.com"}],"externalId":"sp5mcwxi1e4ot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi1e4ot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.deactivate
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c23eab5-5a64-4c0c-9e63-a6a03824d985","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.352Z","lastModified":"2026-12-20T06:50:36.352Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c23eab5-5a64-4c0c-9e63-a6a03824d985"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":true,"emails":[{"value":"sp5mcwxi1e4ot-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.deactivate
    url: http://127.0.0.1:37045/scim/v2/Users/5c23eab5-5a64-4c0c-9e63-a6a03824d985
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c23eab5-5a64-4c0c-9e63-a6a03824d985","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.352Z","lastModified":"2026-12-20T06:50:36.352Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c23eab5-5a64-4c0c-9e63-a6a03824d985"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":true,"emails":[{"value":"sp5mcwxi1e4ot-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxi1e4ot","emails":[{"primary":true,"type":"work","value":"sp5mcwxi1e4ot-ada@example.com"}],"externalId":"sp5mcwxi1e4ot-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi1e4ot-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.deactivate
    url: http://127.0.0.1:37045/scim/v2/Users/5c23eab5-5a64-4c0c-9e63-a6a03824d985
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c23eab5-5a64-4c0c-9e63-a6a03824d985","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.352Z","lastModified":"2026-12-20T06:50:36.396Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c23eab5-5a64-4c0c-9e63-a6a03824d985"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":false,"emails":[{"value":"sp5mcwxi1e4ot-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.deactivate
    url: http://127.0.0.1:37045/scim/v2/Users/5c23eab5-5a64-4c0c-9e63-a6a03824d985
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5c23eab5-5a64-4c0c-9e63-a6a03824d985","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.352Z","lastModified":"2026-12-20T06:50:36.396Z","location":"http://127.0.0.1:37045/scim/v2/Users/5c23eab5-5a64-4c0c-9e63-a6a03824d985"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi1e4ot","active":false,"emails":[{"value":"sp5mcwxi1e4ot-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ada@example.com"}],"externalId":"sp5mcwxdzzvps-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzzvps-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e175b7b6-0ffb-4f16-a929-aa281063d11c","externalId":"sp5mcwxdzzvps-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.395Z","lastModified":"2026-12-20T06:50:36.395Z","location":"http://127.0.0.1:37045/scim/v2/Users/e175b7b6-0ffb-4f16-a929-aa281063d11c"},"userName":"sp5mcwxdzzvps-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ben@example.com"}],"externalId":"sp5mcwxdzzvps-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdzzvps-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4696eb0f-a022-42a1-878e-909160cacb03","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.407Z","lastModified":"2026-12-20T06:50:36.407Z","location":"http://127.0.0.1:37045/scim/v2/Users/4696eb0f-a022-42a1-878e-909160cacb03"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users/4696eb0f-a022-42a1-878e-909160cacb03
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4696eb0f-a022-42a1-878e-909160cacb03","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.407Z","lastModified":"2026-12-20T06:50:36.407Z","location":"http://127.0.0.1:37045/scim/v2/Users/4696eb0f-a022-42a1-878e-909160cacb03"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ben the second sp5mcwxdzzvps","emails":[{"primary":true,"type":"work","value":"sp5mcwxdzzvps-ben@example.com"}],"externalId":"sp5mcwxdzzvps-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXDZZVPS-ADA@EXAMPLE.COM"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users/4696eb0f-a022-42a1-878e-909160cacb03
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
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
      - rfc.replace.duplicate-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users/4696eb0f-a022-42a1-878e-909160cacb03
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4696eb0f-a022-42a1-878e-909160cacb03","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.407Z","lastModified":"2026-12-20T06:50:36.407Z","location":"http://127.0.0.1:37045/scim/v2/Users/4696eb0f-a022-42a1-878e-909160cacb03"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxdzzvps","active":true,"emails":[{"value":"sp5mcwxdzzvps-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ada@example.com"}],"externalId":"sp5mcwx4ndq1f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1b6f78a-92b8-471f-b1de-bace55e0be10","externalId":"sp5mcwx4ndq1f-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.386Z","lastModified":"2026-12-20T06:50:36.386Z","location":"http://127.0.0.1:37045/scim/v2/Users/d1b6f78a-92b8-471f-b1de-bace55e0be10"},"userName":"sp5mcwx4ndq1f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ben@example.com"}],"externalId":"sp5mcwx4ndq1f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70d28bbd-e5a2-47f8-8d66-a9edf50cefad","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.401Z","lastModified":"2026-12-20T06:50:36.401Z","location":"http://127.0.0.1:37045/scim/v2/Users/70d28bbd-e5a2-47f8-8d66-a9edf50cefad"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:37045/scim/v2/Users/70d28bbd-e5a2-47f8-8d66-a9edf50cefad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70d28bbd-e5a2-47f8-8d66-a9edf50cefad","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.401Z","lastModified":"2026-12-20T06:50:36.401Z","location":"http://127.0.0.1:37045/scim/v2/Users/70d28bbd-e5a2-47f8-8d66-a9edf50cefad"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ben the second sp5mcwx4ndq1f","emails":[{"primary":true,"type":"work","value":"sp5mcwx4ndq1f-ben@example.com"}],"externalId":"sp5mcwx4ndq1f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4ndq1f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:37045/scim/v2/Users/70d28bbd-e5a2-47f8-8d66-a9edf50cefad
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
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
      - rfc.replace.duplicate-user-name
    url: http://127.0.0.1:37045/scim/v2/Users/70d28bbd-e5a2-47f8-8d66-a9edf50cefad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70d28bbd-e5a2-47f8-8d66-a9edf50cefad","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.401Z","lastModified":"2026-12-20T06:50:36.401Z","location":"http://127.0.0.1:37045/scim/v2/Users/70d28bbd-e5a2-47f8-8d66-a9edf50cefad"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4ndq1f","active":true,"emails":[{"value":"sp5mcwx4ndq1f-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgvrret","emails":[{"primary":true,"type":"work","value":"sp5mcwxgvrret-ada@example.com"},{"type":"home","value":"sp5mcwxgvrret-home@example.com"}],"externalId":"sp5mcwxgvrret-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgvrret-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.emails
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13e12cc4-fb23-4301-ab9d-f0615c1636d6","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.608Z","lastModified":"2026-12-20T06:50:35.608Z","location":"http://127.0.0.1:37045/scim/v2/Users/13e12cc4-fb23-4301-ab9d-f0615c1636d6"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxgvrret-home@example.com","type":"home"}]}'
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
      - rfc.replace.emails
    url: http://127.0.0.1:37045/scim/v2/Users/13e12cc4-fb23-4301-ab9d-f0615c1636d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13e12cc4-fb23-4301-ab9d-f0615c1636d6","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.608Z","lastModified":"2026-12-20T06:50:35.608Z","location":"http://127.0.0.1:37045/scim/v2/Users/13e12cc4-fb23-4301-ab9d-f0615c1636d6"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxgvrret-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgvrret","emails":[{"primary":true,"type":"work","value":"sp5mcwxgvrret-new@example.com"}],"externalId":"sp5mcwxgvrret-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgvrret-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.emails
    url: http://127.0.0.1:37045/scim/v2/Users/13e12cc4-fb23-4301-ab9d-f0615c1636d6
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13e12cc4-fb23-4301-ab9d-f0615c1636d6","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.608Z","lastModified":"2026-12-20T06:50:35.634Z","location":"http://127.0.0.1:37045/scim/v2/Users/13e12cc4-fb23-4301-ab9d-f0615c1636d6"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-new@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.emails
    url: http://127.0.0.1:37045/scim/v2/Users/13e12cc4-fb23-4301-ab9d-f0615c1636d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13e12cc4-fb23-4301-ab9d-f0615c1636d6","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.608Z","lastModified":"2026-12-20T06:50:35.634Z","location":"http://127.0.0.1:37045/scim/v2/Users/13e12cc4-fb23-4301-ab9d-f0615c1636d6"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgvrret","active":true,"emails":[{"value":"sp5mcwxgvrret-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c940d670-75c7-4db7-ba6d-5fd066591672","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.612Z","lastModified":"2026-12-20T06:50:35.612Z","location":"http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c940d670-75c7-4db7-ba6d-5fd066591672","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.612Z","lastModified":"2026-12-20T06:50:35.641Z","location":"http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c940d670-75c7-4db7-ba6d-5fd066591672","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.612Z","lastModified":"2026-12-20T06:50:35.641Z","location":"http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0yle44","emails":[{"primary":true,"type":"work","value":"sp5mcwx0yle44-ada@example.com"}],"externalId":"sp5mcwx0yle44-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0yle44-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c940d670-75c7-4db7-ba6d-5fd066591672","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.612Z","lastModified":"2026-12-20T06:50:35.694Z","location":"http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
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
      - rfc.replace.empty-array-clears
    url: http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c940d670-75c7-4db7-ba6d-5fd066591672","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.612Z","lastModified":"2026-12-20T06:50:35.694Z","location":"http://127.0.0.1:37045/scim/v2/Users/c940d670-75c7-4db7-ba6d-5fd066591672"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0yle44","active":true,"emails":[{"value":"sp5mcwx0yle44-ada@example.com","type":"work","primary":true}],"phoneNumbers":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxiyx14p-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b7747da-243c-4b19-9c02-d9fd0b288256","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.336Z","lastModified":"2026-12-20T06:50:36.336Z","location":"http://127.0.0.1:37045/scim/v2/Groups/9b7747da-243c-4b19-9c02-d9fd0b288256"},"displayName":"sp5mcwxiyx14p-ops"}'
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
      - rfc.replace.group
    url: http://127.0.0.1:37045/scim/v2/Groups/9b7747da-243c-4b19-9c02-d9fd0b288256
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b7747da-243c-4b19-9c02-d9fd0b288256","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.336Z","lastModified":"2026-12-20T06:50:36.336Z","location":"http://127.0.0.1:37045/scim/v2/Groups/9b7747da-243c-4b19-9c02-d9fd0b288256"},"displayName":"sp5mcwxiyx14p-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxiyx14p-platform","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group
    url: http://127.0.0.1:37045/scim/v2/Groups/9b7747da-243c-4b19-9c02-d9fd0b288256
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b7747da-243c-4b19-9c02-d9fd0b288256","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.336Z","lastModified":"2026-12-20T06:50:36.365Z","location":"http://127.0.0.1:37045/scim/v2/Groups/9b7747da-243c-4b19-9c02-d9fd0b288256"},"displayName":"sp5mcwxiyx14p-platform"}'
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
      - rfc.replace.group
    url: http://127.0.0.1:37045/scim/v2/Groups/9b7747da-243c-4b19-9c02-d9fd0b288256
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b7747da-243c-4b19-9c02-d9fd0b288256","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.336Z","lastModified":"2026-12-20T06:50:36.365Z","location":"http://127.0.0.1:37045/scim/v2/Groups/9b7747da-243c-4b19-9c02-d9fd0b288256"},"displayName":"sp5mcwxiyx14p-platform"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxjwk5e-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-answer
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67212e95-b6ff-487a-b32f-b67083c064eb","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.349Z","lastModified":"2026-12-20T06:50:36.349Z","location":"http://127.0.0.1:37045/scim/v2/Groups/67212e95-b6ff-487a-b32f-b67083c064eb"},"displayName":"sp5mcwxxjwk5e-old"}'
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
      - rfc.replace.group-answer
    url: http://127.0.0.1:37045/scim/v2/Groups/67212e95-b6ff-487a-b32f-b67083c064eb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67212e95-b6ff-487a-b32f-b67083c064eb","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.349Z","lastModified":"2026-12-20T06:50:36.349Z","location":"http://127.0.0.1:37045/scim/v2/Groups/67212e95-b6ff-487a-b32f-b67083c064eb"},"displayName":"sp5mcwxxjwk5e-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxxjwk5e-new","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-answer
    url: http://127.0.0.1:37045/scim/v2/Groups/67212e95-b6ff-487a-b32f-b67083c064eb
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"67212e95-b6ff-487a-b32f-b67083c064eb","meta":{"resourceType":"Group","created":"2026-12-20T06:50:36.349Z","lastModified":"2026-12-20T06:50:36.394Z","location":"http://127.0.0.1:37045/scim/v2/Groups/67212e95-b6ff-487a-b32f-b67083c064eb"},"displayName":"sp5mcwxxjwk5e-new"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0qxa5p-ghost","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-never-creates
    url: http://127.0.0.1:37045/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d4f510ab2a26
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-d4f510ab2a26 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.replace.group-never-creates
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx0qxa5p-ghost%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzexmaj","emails":[{"primary":true,"type":"work","value":"sp5mcwxzexmaj-ada@example.com"}],"externalId":"sp5mcwxzexmaj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzexmaj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-ignored
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f37fbed2-2295-488a-ab74-246449d0485e","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.322Z","lastModified":"2026-12-20T06:50:37.322Z","location":"http://127.0.0.1:37045/scim/v2/Users/f37fbed2-2295-488a-ab74-246449d0485e"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/f37fbed2-2295-488a-ab74-246449d0485e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f37fbed2-2295-488a-ab74-246449d0485e","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.322Z","lastModified":"2026-12-20T06:50:37.322Z","location":"http://127.0.0.1:37045/scim/v2/Users/f37fbed2-2295-488a-ab74-246449d0485e"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzexmaj","emails":[{"primary":true,"type":"work","value":"sp5mcwxzexmaj-ada@example.com"}],"externalId":"sp5mcwxzexmaj-ada-ext","id":"2beb8af6-f0fe-4000-8000-93ba336a29a1","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzexmaj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.id-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/f37fbed2-2295-488a-ab74-246449d0485e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f37fbed2-2295-488a-ab74-246449d0485e","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.322Z","lastModified":"2026-12-20T06:50:37.428Z","location":"http://127.0.0.1:37045/scim/v2/Users/f37fbed2-2295-488a-ab74-246449d0485e"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.id-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/f37fbed2-2295-488a-ab74-246449d0485e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f37fbed2-2295-488a-ab74-246449d0485e","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.322Z","lastModified":"2026-12-20T06:50:37.428Z","location":"http://127.0.0.1:37045/scim/v2/Users/f37fbed2-2295-488a-ab74-246449d0485e"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzexmaj","active":true,"emails":[{"value":"sp5mcwxzexmaj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6jl7kb","emails":[{"primary":true,"type":"work","value":"sp5mcwx6jl7kb-ada@example.com"}],"externalId":"sp5mcwx6jl7kb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6jl7kb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7aaea02f-adef-49dd-92e7-de1bfb29816a","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.404Z","lastModified":"2026-12-20T06:50:36.404Z","location":"http://127.0.0.1:37045/scim/v2/Users/7aaea02f-adef-49dd-92e7-de1bfb29816a"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/7aaea02f-adef-49dd-92e7-de1bfb29816a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7aaea02f-adef-49dd-92e7-de1bfb29816a","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.404Z","lastModified":"2026-12-20T06:50:36.404Z","location":"http://127.0.0.1:37045/scim/v2/Users/7aaea02f-adef-49dd-92e7-de1bfb29816a"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwx6jl7kb","emails":[{"primary":true,"type":"work","value":"sp5mcwx6jl7kb-ada@example.com"}],"externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"created":"2001-02-03T04:05:06Z","lastModified":"2001-02-03T04:05:06Z"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6jl7kb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/7aaea02f-adef-49dd-92e7-de1bfb29816a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7aaea02f-adef-49dd-92e7-de1bfb29816a","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.404Z","lastModified":"2026-12-20T06:50:36.439Z","location":"http://127.0.0.1:37045/scim/v2/Users/7aaea02f-adef-49dd-92e7-de1bfb29816a"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.meta-ignored
    url: http://127.0.0.1:37045/scim/v2/Users/7aaea02f-adef-49dd-92e7-de1bfb29816a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7aaea02f-adef-49dd-92e7-de1bfb29816a","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.404Z","lastModified":"2026-12-20T06:50:36.439Z","location":"http://127.0.0.1:37045/scim/v2/Users/7aaea02f-adef-49dd-92e7-de1bfb29816a"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwx6jl7kb","active":true,"emails":[{"value":"sp5mcwx6jl7kb-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-ada@example.com"}],"externalId":"sp5mcwxhbmfm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce773fa7-d369-4f55-979e-4507d44ab7ca","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.366Z","lastModified":"2026-12-20T06:50:36.366Z","location":"http://127.0.0.1:37045/scim/v2/Users/ce773fa7-d369-4f55-979e-4507d44ab7ca"},"userName":"sp5mcwxhbmfm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhbmfm1","active":true,"emails":[{"value":"sp5mcwxhbmfm1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-ada@example.com"}],"externalId":"sp5mcwxhbmfm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:37045/scim/v2/Users/ce773fa7-d369-4f55-979e-4507d44ab7ca
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ce773fa7-d369-4f55-979e-4507d44ab7ca","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.366Z","lastModified":"2026-12-20T06:50:36.409Z","location":"http://127.0.0.1:37045/scim/v2/Users/ce773fa7-d369-4f55-979e-4507d44ab7ca"},"userName":"sp5mcwxhbmfm1-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhbmfm1","active":true,"emails":[{"value":"sp5mcwxhbmfm1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Twin Quill sp5mcwxhbmfm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxhbmfm1-twin@example.com"}],"externalId":"sp5mcwxhbmfm1-twin-ext","name":{"familyName":"Quill","givenName":"Twin"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhbmfm1-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.new-name-is-taken
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"409","scimType":"uniqueness","detail":"userName
      already exists"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Conflict
    code: 409
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkdr3jj","emails":[{"primary":true,"type":"work","value":"sp5mcwxkdr3jj-ada@example.com"},{"type":"home","value":"sp5mcwxkdr3jj-home@example.com"}],"externalId":"sp5mcwxkdr3jj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkdr3jj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-emails
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.260Z","lastModified":"2026-12-20T06:50:35.260Z","location":"http://127.0.0.1:37045/scim/v2/Users/142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[{"value":"sp5mcwxkdr3jj-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxkdr3jj-home@example.com","type":"home"}]}'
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
      - rfc.replace.no-emails
    url: http://127.0.0.1:37045/scim/v2/Users/142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.260Z","lastModified":"2026-12-20T06:50:35.260Z","location":"http://127.0.0.1:37045/scim/v2/Users/142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[{"value":"sp5mcwxkdr3jj-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxkdr3jj-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkdr3jj","emails":[],"externalId":"sp5mcwxkdr3jj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkdr3jj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-emails
    url: http://127.0.0.1:37045/scim/v2/Users/142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.260Z","lastModified":"2026-12-20T06:50:35.305Z","location":"http://127.0.0.1:37045/scim/v2/Users/142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[]}'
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
      - rfc.replace.no-emails
    url: http://127.0.0.1:37045/scim/v2/Users/142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4","externalId":"sp5mcwxkdr3jj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.260Z","lastModified":"2026-12-20T06:50:35.305Z","location":"http://127.0.0.1:37045/scim/v2/Users/142a3bc7-eb63-4c9f-9a2d-4d5e64fe18f4"},"userName":"sp5mcwxkdr3jj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkdr3jj","active":true,"emails":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsuq2x3","emails":[{"primary":true,"type":"work","value":"sp5mcwxsuq2x3-ada@example.com"}],"externalId":"sp5mcwxsuq2x3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxsuq2x3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.null-clears
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cfd5e65-396d-4e33-be8c-d6bfdd58d609","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.361Z","lastModified":"2026-12-20T06:50:36.361Z","location":"http://127.0.0.1:37045/scim/v2/Users/5cfd5e65-396d-4e33-be8c-d6bfdd58d609"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","title":"engineer","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.null-clears
    url: http://127.0.0.1:37045/scim/v2/Users/5cfd5e65-396d-4e33-be8c-d6bfdd58d609
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cfd5e65-396d-4e33-be8c-d6bfdd58d609","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.361Z","lastModified":"2026-12-20T06:50:36.361Z","location":"http://127.0.0.1:37045/scim/v2/Users/5cfd5e65-396d-4e33-be8c-d6bfdd58d609"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","title":"engineer","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxsuq2x3","emails":[{"primary":true,"type":"work","value":"sp5mcwxsuq2x3-ada@example.com"}],"externalId":"sp5mcwxsuq2x3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":null,"userName":"sp5mcwxsuq2x3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.null-clears
    url: http://127.0.0.1:37045/scim/v2/Users/5cfd5e65-396d-4e33-be8c-d6bfdd58d609
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cfd5e65-396d-4e33-be8c-d6bfdd58d609","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.361Z","lastModified":"2026-12-20T06:50:36.402Z","location":"http://127.0.0.1:37045/scim/v2/Users/5cfd5e65-396d-4e33-be8c-d6bfdd58d609"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.null-clears
    url: http://127.0.0.1:37045/scim/v2/Users/5cfd5e65-396d-4e33-be8c-d6bfdd58d609
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cfd5e65-396d-4e33-be8c-d6bfdd58d609","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.361Z","lastModified":"2026-12-20T06:50:36.402Z","location":"http://127.0.0.1:37045/scim/v2/Users/5cfd5e65-396d-4e33-be8c-d6bfdd58d609"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsuq2x3","active":true,"emails":[{"value":"sp5mcwxsuq2x3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ada@example.com"}],"externalId":"sp5mcwx3octfn-ada-ext","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"876a11aa-9fe4-445b-a71d-5426abcdd030","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.362Z","lastModified":"2026-12-20T06:50:36.362Z","location":"http://127.0.0.1:37045/scim/v2/Users/876a11aa-9fe4-445b-a71d-5426abcdd030"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:37045/scim/v2/Users/876a11aa-9fe4-445b-a71d-5426abcdd030
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"876a11aa-9fe4-445b-a71d-5426abcdd030","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.362Z","lastModified":"2026-12-20T06:50:36.362Z","location":"http://127.0.0.1:37045/scim/v2/Users/876a11aa-9fe4-445b-a71d-5426abcdd030"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ben@example.com"}],"externalId":"sp5mcwx3octfn-ben-ext","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67b17450-2aad-4352-b12a-75e57fb69aee","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.403Z","lastModified":"2026-12-20T06:50:36.403Z","location":"http://127.0.0.1:37045/scim/v2/Users/67b17450-2aad-4352-b12a-75e57fb69aee"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:37045/scim/v2/Users/67b17450-2aad-4352-b12a-75e57fb69aee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67b17450-2aad-4352-b12a-75e57fb69aee","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.403Z","lastModified":"2026-12-20T06:50:36.403Z","location":"http://127.0.0.1:37045/scim/v2/Users/67b17450-2aad-4352-b12a-75e57fb69aee"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwx3octfn","emails":[{"primary":true,"type":"work","value":"sp5mcwx3octfn-ada@example.com"}],"externalId":"sp5mcwx3octfn-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3octfn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.others-untouched
    url: http://127.0.0.1:37045/scim/v2/Users/876a11aa-9fe4-445b-a71d-5426abcdd030
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"876a11aa-9fe4-445b-a71d-5426abcdd030","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.362Z","lastModified":"2026-12-20T06:50:36.427Z","location":"http://127.0.0.1:37045/scim/v2/Users/876a11aa-9fe4-445b-a71d-5426abcdd030"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3octfn","active":false,"emails":[{"value":"sp5mcwx3octfn-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.others-untouched
    url: http://127.0.0.1:37045/scim/v2/Users/67b17450-2aad-4352-b12a-75e57fb69aee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67b17450-2aad-4352-b12a-75e57fb69aee","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.403Z","lastModified":"2026-12-20T06:50:36.403Z","location":"http://127.0.0.1:37045/scim/v2/Users/67b17450-2aad-4352-b12a-75e57fb69aee"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3octfn","active":true,"emails":[{"value":"sp5mcwx3octfn-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiehnok","emails":[{"primary":true,"type":"work","value":"sp5mcwxiehnok-ada@example.com"}],"externalId":"sp5mcwxiehnok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxiehnok-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"887d58e0-ff1d-47f9-90fe-cb26e8a4c579","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.286Z","lastModified":"2026-12-20T06:50:37.286Z","location":"http://127.0.0.1:37045/scim/v2/Users/887d58e0-ff1d-47f9-90fe-cb26e8a4c579"},"userName":"sp5mcwxiehnok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users/887d58e0-ff1d-47f9-90fe-cb26e8a4c579
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"887d58e0-ff1d-47f9-90fe-cb26e8a4c579","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.286Z","lastModified":"2026-12-20T06:50:37.286Z","location":"http://127.0.0.1:37045/scim/v2/Users/887d58e0-ff1d-47f9-90fe-cb26e8a4c579"},"userName":"sp5mcwxiehnok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiehnok","emails":[{"primary":true,"type":"work","value":"sp5mcwxiehnok-ada@example.com"}],"externalId":"sp5mcwxiehnok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.own-name-in-other-case
    url: http://127.0.0.1:37045/scim/v2/Users/887d58e0-ff1d-47f9-90fe-cb26e8a4c579
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"887d58e0-ff1d-47f9-90fe-cb26e8a4c579","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.286Z","lastModified":"2026-12-20T06:50:37.332Z","location":"http://127.0.0.1:37045/scim/v2/Users/887d58e0-ff1d-47f9-90fe-cb26e8a4c579"},"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiehnok","active":true,"emails":[{"value":"sp5mcwxiehnok-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxbtvhue","emails":[{"primary":true,"type":"work","value":"sp5mcwxbtvhue-ada@example.com"}],"externalId":"sp5mcwxbtvhue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbtvhue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.reactivate
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c71665a-986d-4e95-af5f-9e4927467e9a","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.357Z","lastModified":"2026-12-20T06:50:36.357Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c71665a-986d-4e95-af5f-9e4927467e9a"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":false,"emails":[{"value":"sp5mcwxbtvhue-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.reactivate
    url: http://127.0.0.1:37045/scim/v2/Users/0c71665a-986d-4e95-af5f-9e4927467e9a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c71665a-986d-4e95-af5f-9e4927467e9a","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.357Z","lastModified":"2026-12-20T06:50:36.357Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c71665a-986d-4e95-af5f-9e4927467e9a"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":false,"emails":[{"value":"sp5mcwxbtvhue-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbtvhue","emails":[{"primary":true,"type":"work","value":"sp5mcwxbtvhue-ada@example.com"}],"externalId":"sp5mcwxbtvhue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbtvhue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.reactivate
    url: http://127.0.0.1:37045/scim/v2/Users/0c71665a-986d-4e95-af5f-9e4927467e9a
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c71665a-986d-4e95-af5f-9e4927467e9a","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.357Z","lastModified":"2026-12-20T06:50:36.400Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c71665a-986d-4e95-af5f-9e4927467e9a"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":true,"emails":[{"value":"sp5mcwxbtvhue-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.reactivate
    url: http://127.0.0.1:37045/scim/v2/Users/0c71665a-986d-4e95-af5f-9e4927467e9a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0c71665a-986d-4e95-af5f-9e4927467e9a","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.357Z","lastModified":"2026-12-20T06:50:36.400Z","location":"http://127.0.0.1:37045/scim/v2/Users/0c71665a-986d-4e95-af5f-9e4927467e9a"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbtvhue","active":true,"emails":[{"value":"sp5mcwxbtvhue-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxn6w10i","emails":[{"primary":true,"type":"work","value":"sp5mcwxn6w10i-ada@example.com"}],"externalId":"sp5mcwxn6w10i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn6w10i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.358Z","lastModified":"2026-12-20T06:50:36.358Z","location":"http://127.0.0.1:37045/scim/v2/Users/aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:37045/scim/v2/Users/aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.358Z","lastModified":"2026-12-20T06:50:36.358Z","location":"http://127.0.0.1:37045/scim/v2/Users/aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"ada left sp5mcwxn6w10i","emails":[{"primary":true,"type":"work","value":"sp5mcwxn6w10i-ada@example.com"}],"externalId":"sp5mcwxn6w10i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn6w10i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:37045/scim/v2/Users/aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.358Z","lastModified":"2026-12-20T06:50:36.399Z","location":"http://127.0.0.1:37045/scim/v2/Users/aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      left sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.stays-inactive
    url: http://127.0.0.1:37045/scim/v2/Users/aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.358Z","lastModified":"2026-12-20T06:50:36.399Z","location":"http://127.0.0.1:37045/scim/v2/Users/aea1bc62-70fd-45ad-b7b5-6a1118d7d8d8"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      left sp5mcwxn6w10i","active":false,"emails":[{"value":"sp5mcwxn6w10i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19ba1a17-ef3e-4e38-8f33-9f744d018ef2","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.620Z","lastModified":"2026-12-20T06:50:35.620Z","location":"http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada again sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19ba1a17-ef3e-4e38-8f33-9f744d018ef2","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.620Z","lastModified":"2026-12-20T06:50:35.661Z","location":"http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.twice
    url: http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19ba1a17-ef3e-4e38-8f33-9f744d018ef2","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.620Z","lastModified":"2026-12-20T06:50:35.661Z","location":"http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada again sp5mcwxo6oi87","emails":[{"primary":true,"type":"work","value":"sp5mcwxo6oi87-ada@example.com"}],"externalId":"sp5mcwxo6oi87-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxo6oi87-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.twice
    url: http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19ba1a17-ef3e-4e38-8f33-9f744d018ef2","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.620Z","lastModified":"2026-12-20T06:50:35.688Z","location":"http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.twice
    url: http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19ba1a17-ef3e-4e38-8f33-9f744d018ef2","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.620Z","lastModified":"2026-12-20T06:50:35.688Z","location":"http://127.0.0.1:37045/scim/v2/Users/19ba1a17-ef3e-4e38-8f33-9f744d018ef2"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      again sp5mcwxo6oi87","active":true,"emails":[{"value":"sp5mcwxo6oi87-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6irz81","emails":[{"primary":true,"type":"work","value":"sp5mcwx6irz81-ada@example.com"}],"externalId":"sp5mcwx6irz81-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6irz81-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6dfe3e8-e143-4281-a5b0-fccbac68813d","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.321Z","lastModified":"2026-12-20T06:50:36.321Z","location":"http://127.0.0.1:37045/scim/v2/Users/e6dfe3e8-e143-4281-a5b0-fccbac68813d"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user
    url: http://127.0.0.1:37045/scim/v2/Users/e6dfe3e8-e143-4281-a5b0-fccbac68813d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6dfe3e8-e143-4281-a5b0-fccbac68813d","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.321Z","lastModified":"2026-12-20T06:50:36.321Z","location":"http://127.0.0.1:37045/scim/v2/Users/e6dfe3e8-e143-4281-a5b0-fccbac68813d"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada lovelace sp5mcwx6irz81","emails":[{"primary":true,"type":"work","value":"sp5mcwx6irz81-ada@example.com"}],"externalId":"sp5mcwx6irz81-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6irz81-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user
    url: http://127.0.0.1:37045/scim/v2/Users/e6dfe3e8-e143-4281-a5b0-fccbac68813d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6dfe3e8-e143-4281-a5b0-fccbac68813d","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.321Z","lastModified":"2026-12-20T06:50:36.354Z","location":"http://127.0.0.1:37045/scim/v2/Users/e6dfe3e8-e143-4281-a5b0-fccbac68813d"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user
    url: http://127.0.0.1:37045/scim/v2/Users/e6dfe3e8-e143-4281-a5b0-fccbac68813d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6dfe3e8-e143-4281-a5b0-fccbac68813d","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.321Z","lastModified":"2026-12-20T06:50:36.354Z","location":"http://127.0.0.1:37045/scim/v2/Users/e6dfe3e8-e143-4281-a5b0-fccbac68813d"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"ada
      lovelace sp5mcwx6irz81","active":true,"emails":[{"value":"sp5mcwx6irz81-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx7ekvx9","emails":[{"primary":true,"type":"work","value":"sp5mcwx7ekvx9-old@example.com"}],"externalId":"sp5mcwx7ekvx9-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ekvx9-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-answer
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d72a7da-c2dc-4b27-91ab-e9dd3f7e3dd4","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.342Z","lastModified":"2026-12-20T06:50:36.342Z","location":"http://127.0.0.1:37045/scim/v2/Users/4d72a7da-c2dc-4b27-91ab-e9dd3f7e3dd4"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx7ekvx9","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-answer
    url: http://127.0.0.1:37045/scim/v2/Users/4d72a7da-c2dc-4b27-91ab-e9dd3f7e3dd4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d72a7da-c2dc-4b27-91ab-e9dd3f7e3dd4","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.342Z","lastModified":"2026-12-20T06:50:36.342Z","location":"http://127.0.0.1:37045/scim/v2/Users/4d72a7da-c2dc-4b27-91ab-e9dd3f7e3dd4"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx7ekvx9","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx7ekvx9-new","emails":[{"primary":true,"type":"work","value":"sp5mcwx7ekvx9-old@example.com"}],"externalId":"sp5mcwx7ekvx9-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7ekvx9-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-answer
    url: http://127.0.0.1:37045/scim/v2/Users/4d72a7da-c2dc-4b27-91ab-e9dd3f7e3dd4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d72a7da-c2dc-4b27-91ab-e9dd3f7e3dd4","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.342Z","lastModified":"2026-12-20T06:50:36.382Z","location":"http://127.0.0.1:37045/scim/v2/Users/4d72a7da-c2dc-4b27-91ab-e9dd3f7e3dd4"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx7ekvx9-new","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxisph0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxisph0g-ada@example.com"}],"externalId":"sp5mcwxisph0g-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisph0g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-as-read
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f9e996b-3fed-4336-a1e0-b3740b52408b","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.398Z","lastModified":"2026-12-20T06:50:36.398Z","location":"http://127.0.0.1:37045/scim/v2/Users/3f9e996b-3fed-4336-a1e0-b3740b52408b"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-as-read
    url: http://127.0.0.1:37045/scim/v2/Users/3f9e996b-3fed-4336-a1e0-b3740b52408b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f9e996b-3fed-4336-a1e0-b3740b52408b","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.398Z","lastModified":"2026-12-20T06:50:36.398Z","location":"http://127.0.0.1:37045/scim/v2/Users/3f9e996b-3fed-4336-a1e0-b3740b52408b"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxisph0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxisph0g-ada@example.com"}],"externalId":"sp5mcwxisph0g-ada-ext","id":"3f9e996b-3fed-4336-a1e0-b3740b52408b","meta":{"created":"2026-12-20T06:50:36.398Z","lastModified":"2026-12-20T06:50:36.398Z","location":"http://127.0.0.1:37045/scim/v2/Users/3f9e996b-3fed-4336-a1e0-b3740b52408b","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisph0g-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-as-read
    url: http://127.0.0.1:37045/scim/v2/Users/3f9e996b-3fed-4336-a1e0-b3740b52408b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f9e996b-3fed-4336-a1e0-b3740b52408b","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.398Z","lastModified":"2026-12-20T06:50:36.423Z","location":"http://127.0.0.1:37045/scim/v2/Users/3f9e996b-3fed-4336-a1e0-b3740b52408b"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-as-read
    url: http://127.0.0.1:37045/scim/v2/Users/3f9e996b-3fed-4336-a1e0-b3740b52408b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f9e996b-3fed-4336-a1e0-b3740b52408b","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.398Z","lastModified":"2026-12-20T06:50:36.423Z","location":"http://127.0.0.1:37045/scim/v2/Users/3f9e996b-3fed-4336-a1e0-b3740b52408b"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxisph0g","active":true,"emails":[{"value":"sp5mcwxisph0g-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6udnk","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6udnk-ada@example.com"}],"externalId":"sp5mcwxq6udnk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6udnk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-name
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fdfda71-eb50-4234-b733-fe079145da7e","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.363Z","lastModified":"2026-12-20T06:50:36.363Z","location":"http://127.0.0.1:37045/scim/v2/Users/4fdfda71-eb50-4234-b733-fe079145da7e"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-name
    url: http://127.0.0.1:37045/scim/v2/Users/4fdfda71-eb50-4234-b733-fe079145da7e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fdfda71-eb50-4234-b733-fe079145da7e","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.363Z","lastModified":"2026-12-20T06:50:36.363Z","location":"http://127.0.0.1:37045/scim/v2/Users/4fdfda71-eb50-4234-b733-fe079145da7e"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6udnk","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6udnk-lovelace@example.com"}],"externalId":"sp5mcwxq6udnk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6udnk-lovelace@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-name
    url: http://127.0.0.1:37045/scim/v2/Users/4fdfda71-eb50-4234-b733-fe079145da7e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fdfda71-eb50-4234-b733-fe079145da7e","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.363Z","lastModified":"2026-12-20T06:50:36.406Z","location":"http://127.0.0.1:37045/scim/v2/Users/4fdfda71-eb50-4234-b733-fe079145da7e"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-lovelace@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-name
    url: http://127.0.0.1:37045/scim/v2/Users/4fdfda71-eb50-4234-b733-fe079145da7e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4fdfda71-eb50-4234-b733-fe079145da7e","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.363Z","lastModified":"2026-12-20T06:50:36.406Z","location":"http://127.0.0.1:37045/scim/v2/Users/4fdfda71-eb50-4234-b733-fe079145da7e"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6udnk","active":true,"emails":[{"value":"sp5mcwxq6udnk-lovelace@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ghost Quill sp5mcwx3jeswl","emails":[{"primary":true,"type":"work","value":"sp5mcwx3jeswl-ghost@example.com"}],"externalId":"sp5mcwx3jeswl-ghost-ext","name":{"familyName":"Quill","givenName":"Ghost"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3jeswl-ghost@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-never-creates
    url: http://127.0.0.1:37045/scim/v2/Users/2beb8af6-f0fe-4000-8000-a2299aa780c7
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      2beb8af6-f0fe-4000-8000-a2299aa780c7 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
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
      - rfc.replace.user-never-creates
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx3jeswl-ghost%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
