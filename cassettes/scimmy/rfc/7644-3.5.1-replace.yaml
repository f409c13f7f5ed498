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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66f52432-d6d0-47b4-93ca-5d97811cb328","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.659Z","lastModified":"2026-12-20T06:34:44.659Z","location":"http://127.0.0.1:38319/scim/v2/Users/66f52432-d6d0-47b4-93ca-5d97811cb328"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/66f52432-d6d0-47b4-93ca-5d97811cb328
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66f52432-d6d0-47b4-93ca-5d97811cb328","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.659Z","lastModified":"2026-12-20T06:34:44.659Z","location":"http://127.0.0.1:38319/scim/v2/Users/66f52432-d6d0-47b4-93ca-5d97811cb328"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/66f52432-d6d0-47b4-93ca-5d97811cb328
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66f52432-d6d0-47b4-93ca-5d97811cb328","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.659Z","lastModified":"2026-12-20T06:34:44.811Z","location":"http://127.0.0.1:38319/scim/v2/Users/66f52432-d6d0-47b4-93ca-5d97811cb328"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/66f52432-d6d0-47b4-93ca-5d97811cb328
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66f52432-d6d0-47b4-93ca-5d97811cb328","externalId":"sp5mcwxi1e4ot-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.659Z","lastModified":"2026-12-20T06:34:44.811Z","location":"http://127.0.0.1:38319/scim/v2/Users/66f52432-d6d0-47b4-93ca-5d97811cb328"},"userName":"sp5mcwxi1e4ot-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"246f78f8-85c5-4be0-bffb-c2f777a34b5e","externalId":"sp5mcwxdzzvps-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.833Z","lastModified":"2026-12-20T06:34:44.833Z","location":"http://127.0.0.1:38319/scim/v2/Users/246f78f8-85c5-4be0-bffb-c2f777a34b5e"},"userName":"sp5mcwxdzzvps-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12b6cc7a-79ae-4c47-a935-5311c7cb12a3","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.899Z","lastModified":"2026-12-20T06:34:44.899Z","location":"http://127.0.0.1:38319/scim/v2/Users/12b6cc7a-79ae-4c47-a935-5311c7cb12a3"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/12b6cc7a-79ae-4c47-a935-5311c7cb12a3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12b6cc7a-79ae-4c47-a935-5311c7cb12a3","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.899Z","lastModified":"2026-12-20T06:34:44.899Z","location":"http://127.0.0.1:38319/scim/v2/Users/12b6cc7a-79ae-4c47-a935-5311c7cb12a3"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/12b6cc7a-79ae-4c47-a935-5311c7cb12a3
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
    url: http://127.0.0.1:38319/scim/v2/Users/12b6cc7a-79ae-4c47-a935-5311c7cb12a3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"12b6cc7a-79ae-4c47-a935-5311c7cb12a3","externalId":"sp5mcwxdzzvps-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.899Z","lastModified":"2026-12-20T06:34:44.899Z","location":"http://127.0.0.1:38319/scim/v2/Users/12b6cc7a-79ae-4c47-a935-5311c7cb12a3"},"userName":"sp5mcwxdzzvps-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbcebd23-de82-438f-bd4a-93dd1fcc5d9c","externalId":"sp5mcwx4ndq1f-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.826Z","lastModified":"2026-12-20T06:34:44.826Z","location":"http://127.0.0.1:38319/scim/v2/Users/dbcebd23-de82-438f-bd4a-93dd1fcc5d9c"},"userName":"sp5mcwx4ndq1f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c95f79a5-afe0-4d15-94b6-bb0cb2f4c928","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.844Z","lastModified":"2026-12-20T06:34:44.844Z","location":"http://127.0.0.1:38319/scim/v2/Users/c95f79a5-afe0-4d15-94b6-bb0cb2f4c928"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/c95f79a5-afe0-4d15-94b6-bb0cb2f4c928
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c95f79a5-afe0-4d15-94b6-bb0cb2f4c928","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.844Z","lastModified":"2026-12-20T06:34:44.844Z","location":"http://127.0.0.1:38319/scim/v2/Users/c95f79a5-afe0-4d15-94b6-bb0cb2f4c928"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/c95f79a5-afe0-4d15-94b6-bb0cb2f4c928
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
    url: http://127.0.0.1:38319/scim/v2/Users/c95f79a5-afe0-4d15-94b6-bb0cb2f4c928
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c95f79a5-afe0-4d15-94b6-bb0cb2f4c928","externalId":"sp5mcwx4ndq1f-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.844Z","lastModified":"2026-12-20T06:34:44.844Z","location":"http://127.0.0.1:38319/scim/v2/Users/c95f79a5-afe0-4d15-94b6-bb0cb2f4c928"},"userName":"sp5mcwx4ndq1f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75e922f2-0c9d-4158-835c-d2d8393b7324","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.781Z","lastModified":"2026-12-20T06:34:41.781Z","location":"http://127.0.0.1:38319/scim/v2/Users/75e922f2-0c9d-4158-835c-d2d8393b7324"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/75e922f2-0c9d-4158-835c-d2d8393b7324
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75e922f2-0c9d-4158-835c-d2d8393b7324","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.781Z","lastModified":"2026-12-20T06:34:41.781Z","location":"http://127.0.0.1:38319/scim/v2/Users/75e922f2-0c9d-4158-835c-d2d8393b7324"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/75e922f2-0c9d-4158-835c-d2d8393b7324
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75e922f2-0c9d-4158-835c-d2d8393b7324","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.781Z","lastModified":"2026-12-20T06:34:41.897Z","location":"http://127.0.0.1:38319/scim/v2/Users/75e922f2-0c9d-4158-835c-d2d8393b7324"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/75e922f2-0c9d-4158-835c-d2d8393b7324
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75e922f2-0c9d-4158-835c-d2d8393b7324","externalId":"sp5mcwxgvrret-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.781Z","lastModified":"2026-12-20T06:34:41.897Z","location":"http://127.0.0.1:38319/scim/v2/Users/75e922f2-0c9d-4158-835c-d2d8393b7324"},"userName":"sp5mcwxgvrret-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d94aecaa-f054-484a-afd2-ba59dd987af9","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.798Z","lastModified":"2026-12-20T06:34:41.798Z","location":"http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d94aecaa-f054-484a-afd2-ba59dd987af9","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.798Z","lastModified":"2026-12-20T06:34:41.845Z","location":"http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d94aecaa-f054-484a-afd2-ba59dd987af9","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.798Z","lastModified":"2026-12-20T06:34:41.845Z","location":"http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d94aecaa-f054-484a-afd2-ba59dd987af9","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.798Z","lastModified":"2026-12-20T06:34:41.898Z","location":"http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d94aecaa-f054-484a-afd2-ba59dd987af9","externalId":"sp5mcwx0yle44-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.798Z","lastModified":"2026-12-20T06:34:41.898Z","location":"http://127.0.0.1:38319/scim/v2/Users/d94aecaa-f054-484a-afd2-ba59dd987af9"},"userName":"sp5mcwx0yle44-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.641Z","lastModified":"2026-12-20T06:34:44.641Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341"},"displayName":"sp5mcwxiyx14p-ops"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.641Z","lastModified":"2026-12-20T06:34:44.641Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341"},"displayName":"sp5mcwxiyx14p-ops"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.641Z","lastModified":"2026-12-20T06:34:44.804Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341"},"displayName":"sp5mcwxiyx14p-platform"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.641Z","lastModified":"2026-12-20T06:34:44.804Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b6c8d5d4-5ee0-4c3c-b2b4-25d6ad0e1341"},"displayName":"sp5mcwxiyx14p-platform"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e23df7aa-fe80-439a-805a-9a2adf577c3f","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.651Z","lastModified":"2026-12-20T06:34:44.651Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e23df7aa-fe80-439a-805a-9a2adf577c3f"},"displayName":"sp5mcwxxjwk5e-old"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/e23df7aa-fe80-439a-805a-9a2adf577c3f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e23df7aa-fe80-439a-805a-9a2adf577c3f","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.651Z","lastModified":"2026-12-20T06:34:44.651Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e23df7aa-fe80-439a-805a-9a2adf577c3f"},"displayName":"sp5mcwxxjwk5e-old"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/e23df7aa-fe80-439a-805a-9a2adf577c3f
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e23df7aa-fe80-439a-805a-9a2adf577c3f","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.651Z","lastModified":"2026-12-20T06:34:44.810Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e23df7aa-fe80-439a-805a-9a2adf577c3f"},"displayName":"sp5mcwxxjwk5e-new"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/2beb8af6-f0fe-4000-8000-d4f510ab2a26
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx0qxa5p-ghost%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"661d4a2d-10b6-42ae-8e1b-67d1d3843d40","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.442Z","lastModified":"2026-12-20T06:34:47.442Z","location":"http://127.0.0.1:38319/scim/v2/Users/661d4a2d-10b6-42ae-8e1b-67d1d3843d40"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/661d4a2d-10b6-42ae-8e1b-67d1d3843d40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"661d4a2d-10b6-42ae-8e1b-67d1d3843d40","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.442Z","lastModified":"2026-12-20T06:34:47.442Z","location":"http://127.0.0.1:38319/scim/v2/Users/661d4a2d-10b6-42ae-8e1b-67d1d3843d40"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/661d4a2d-10b6-42ae-8e1b-67d1d3843d40
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"661d4a2d-10b6-42ae-8e1b-67d1d3843d40","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.442Z","lastModified":"2026-12-20T06:34:47.510Z","location":"http://127.0.0.1:38319/scim/v2/Users/661d4a2d-10b6-42ae-8e1b-67d1d3843d40"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/661d4a2d-10b6-42ae-8e1b-67d1d3843d40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"661d4a2d-10b6-42ae-8e1b-67d1d3843d40","externalId":"sp5mcwxzexmaj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.442Z","lastModified":"2026-12-20T06:34:47.510Z","location":"http://127.0.0.1:38319/scim/v2/Users/661d4a2d-10b6-42ae-8e1b-67d1d3843d40"},"userName":"sp5mcwxzexmaj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d10edf28-3e0a-4b67-b8c1-de353283b35d","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.835Z","lastModified":"2026-12-20T06:34:44.835Z","location":"http://127.0.0.1:38319/scim/v2/Users/d10edf28-3e0a-4b67-b8c1-de353283b35d"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d10edf28-3e0a-4b67-b8c1-de353283b35d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d10edf28-3e0a-4b67-b8c1-de353283b35d","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.835Z","lastModified":"2026-12-20T06:34:44.835Z","location":"http://127.0.0.1:38319/scim/v2/Users/d10edf28-3e0a-4b67-b8c1-de353283b35d"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d10edf28-3e0a-4b67-b8c1-de353283b35d
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d10edf28-3e0a-4b67-b8c1-de353283b35d","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.835Z","lastModified":"2026-12-20T06:34:44.900Z","location":"http://127.0.0.1:38319/scim/v2/Users/d10edf28-3e0a-4b67-b8c1-de353283b35d"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d10edf28-3e0a-4b67-b8c1-de353283b35d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d10edf28-3e0a-4b67-b8c1-de353283b35d","externalId":"sp5mcwx6jl7kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.835Z","lastModified":"2026-12-20T06:34:44.900Z","location":"http://127.0.0.1:38319/scim/v2/Users/d10edf28-3e0a-4b67-b8c1-de353283b35d"},"userName":"sp5mcwx6jl7kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"655f4700-bc5a-4894-a4e9-8ccf744b9a41","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.822Z","lastModified":"2026-12-20T06:34:44.822Z","location":"http://127.0.0.1:38319/scim/v2/Users/655f4700-bc5a-4894-a4e9-8ccf744b9a41"},"userName":"sp5mcwxhbmfm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/655f4700-bc5a-4894-a4e9-8ccf744b9a41
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"655f4700-bc5a-4894-a4e9-8ccf744b9a41","externalId":"sp5mcwxhbmfm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.822Z","lastModified":"2026-12-20T06:34:44.858Z","location":"http://127.0.0.1:38319/scim/v2/Users/655f4700-bc5a-4894-a4e9-8ccf744b9a41"},"userName":"sp5mcwxhbmfm1-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3617d680-a179-4535-84f8-f17ef5807872","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.713Z","lastModified":"2026-12-20T06:34:44.713Z","location":"http://127.0.0.1:38319/scim/v2/Users/3617d680-a179-4535-84f8-f17ef5807872"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3617d680-a179-4535-84f8-f17ef5807872
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3617d680-a179-4535-84f8-f17ef5807872","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.713Z","lastModified":"2026-12-20T06:34:44.713Z","location":"http://127.0.0.1:38319/scim/v2/Users/3617d680-a179-4535-84f8-f17ef5807872"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3617d680-a179-4535-84f8-f17ef5807872
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3617d680-a179-4535-84f8-f17ef5807872","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.713Z","lastModified":"2026-12-20T06:34:44.834Z","location":"http://127.0.0.1:38319/scim/v2/Users/3617d680-a179-4535-84f8-f17ef5807872"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/3617d680-a179-4535-84f8-f17ef5807872
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3617d680-a179-4535-84f8-f17ef5807872","externalId":"sp5mcwxsuq2x3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.713Z","lastModified":"2026-12-20T06:34:44.834Z","location":"http://127.0.0.1:38319/scim/v2/Users/3617d680-a179-4535-84f8-f17ef5807872"},"userName":"sp5mcwxsuq2x3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24f39994-8b51-497d-b90b-2b1d2cc71c83","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.820Z","lastModified":"2026-12-20T06:34:44.820Z","location":"http://127.0.0.1:38319/scim/v2/Users/24f39994-8b51-497d-b90b-2b1d2cc71c83"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/24f39994-8b51-497d-b90b-2b1d2cc71c83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24f39994-8b51-497d-b90b-2b1d2cc71c83","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.820Z","lastModified":"2026-12-20T06:34:44.820Z","location":"http://127.0.0.1:38319/scim/v2/Users/24f39994-8b51-497d-b90b-2b1d2cc71c83"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aeaf6bb9-4239-4fb0-9a71-494c185c6be5","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.855Z","lastModified":"2026-12-20T06:34:44.855Z","location":"http://127.0.0.1:38319/scim/v2/Users/aeaf6bb9-4239-4fb0-9a71-494c185c6be5"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/aeaf6bb9-4239-4fb0-9a71-494c185c6be5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aeaf6bb9-4239-4fb0-9a71-494c185c6be5","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.855Z","lastModified":"2026-12-20T06:34:44.855Z","location":"http://127.0.0.1:38319/scim/v2/Users/aeaf6bb9-4239-4fb0-9a71-494c185c6be5"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users/24f39994-8b51-497d-b90b-2b1d2cc71c83
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24f39994-8b51-497d-b90b-2b1d2cc71c83","externalId":"sp5mcwx3octfn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.820Z","lastModified":"2026-12-20T06:34:44.972Z","location":"http://127.0.0.1:38319/scim/v2/Users/24f39994-8b51-497d-b90b-2b1d2cc71c83"},"userName":"sp5mcwx3octfn-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/aeaf6bb9-4239-4fb0-9a71-494c185c6be5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aeaf6bb9-4239-4fb0-9a71-494c185c6be5","externalId":"sp5mcwx3octfn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.855Z","lastModified":"2026-12-20T06:34:44.855Z","location":"http://127.0.0.1:38319/scim/v2/Users/aeaf6bb9-4239-4fb0-9a71-494c185c6be5"},"userName":"sp5mcwx3octfn-ben@example.com","name":{"familyName":"sp5mcwx3octfn","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6443a215-8f41-48b6-aea0-592e54655828","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.425Z","lastModified":"2026-12-20T06:34:47.425Z","location":"http://127.0.0.1:38319/scim/v2/Users/6443a215-8f41-48b6-aea0-592e54655828"},"userName":"sp5mcwxiehnok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6443a215-8f41-48b6-aea0-592e54655828
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6443a215-8f41-48b6-aea0-592e54655828","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.425Z","lastModified":"2026-12-20T06:34:47.425Z","location":"http://127.0.0.1:38319/scim/v2/Users/6443a215-8f41-48b6-aea0-592e54655828"},"userName":"sp5mcwxiehnok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6443a215-8f41-48b6-aea0-592e54655828
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6443a215-8f41-48b6-aea0-592e54655828","externalId":"sp5mcwxiehnok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.425Z","lastModified":"2026-12-20T06:34:47.491Z","location":"http://127.0.0.1:38319/scim/v2/Users/6443a215-8f41-48b6-aea0-592e54655828"},"userName":"SP5MCWXIEHNOK-ADA@EXAMPLE.COM","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5f2f1a5-2759-422f-8f62-e43b5fce49a4","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.660Z","lastModified":"2026-12-20T06:34:44.660Z","location":"http://127.0.0.1:38319/scim/v2/Users/e5f2f1a5-2759-422f-8f62-e43b5fce49a4"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e5f2f1a5-2759-422f-8f62-e43b5fce49a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5f2f1a5-2759-422f-8f62-e43b5fce49a4","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.660Z","lastModified":"2026-12-20T06:34:44.660Z","location":"http://127.0.0.1:38319/scim/v2/Users/e5f2f1a5-2759-422f-8f62-e43b5fce49a4"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e5f2f1a5-2759-422f-8f62-e43b5fce49a4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5f2f1a5-2759-422f-8f62-e43b5fce49a4","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.660Z","lastModified":"2026-12-20T06:34:44.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/e5f2f1a5-2759-422f-8f62-e43b5fce49a4"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e5f2f1a5-2759-422f-8f62-e43b5fce49a4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e5f2f1a5-2759-422f-8f62-e43b5fce49a4","externalId":"sp5mcwxbtvhue-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.660Z","lastModified":"2026-12-20T06:34:44.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/e5f2f1a5-2759-422f-8f62-e43b5fce49a4"},"userName":"sp5mcwxbtvhue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4676fb37-3507-4b7f-8cda-d4a766de730e","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.661Z","lastModified":"2026-12-20T06:34:44.661Z","location":"http://127.0.0.1:38319/scim/v2/Users/4676fb37-3507-4b7f-8cda-d4a766de730e"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4676fb37-3507-4b7f-8cda-d4a766de730e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4676fb37-3507-4b7f-8cda-d4a766de730e","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.661Z","lastModified":"2026-12-20T06:34:44.661Z","location":"http://127.0.0.1:38319/scim/v2/Users/4676fb37-3507-4b7f-8cda-d4a766de730e"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4676fb37-3507-4b7f-8cda-d4a766de730e
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4676fb37-3507-4b7f-8cda-d4a766de730e","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.661Z","lastModified":"2026-12-20T06:34:44.814Z","location":"http://127.0.0.1:38319/scim/v2/Users/4676fb37-3507-4b7f-8cda-d4a766de730e"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4676fb37-3507-4b7f-8cda-d4a766de730e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4676fb37-3507-4b7f-8cda-d4a766de730e","externalId":"sp5mcwxn6w10i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.661Z","lastModified":"2026-12-20T06:34:44.814Z","location":"http://127.0.0.1:38319/scim/v2/Users/4676fb37-3507-4b7f-8cda-d4a766de730e"},"userName":"sp5mcwxn6w10i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fe38f56-39ae-4b75-ad67-ed08e903c3e1","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.802Z","lastModified":"2026-12-20T06:34:41.802Z","location":"http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fe38f56-39ae-4b75-ad67-ed08e903c3e1","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.802Z","lastModified":"2026-12-20T06:34:41.846Z","location":"http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fe38f56-39ae-4b75-ad67-ed08e903c3e1","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.802Z","lastModified":"2026-12-20T06:34:41.846Z","location":"http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fe38f56-39ae-4b75-ad67-ed08e903c3e1","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.802Z","lastModified":"2026-12-20T06:34:41.901Z","location":"http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fe38f56-39ae-4b75-ad67-ed08e903c3e1","externalId":"sp5mcwxo6oi87-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.802Z","lastModified":"2026-12-20T06:34:41.901Z","location":"http://127.0.0.1:38319/scim/v2/Users/6fe38f56-39ae-4b75-ad67-ed08e903c3e1"},"userName":"sp5mcwxo6oi87-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7704bd33-9ea8-418a-824d-2e33934c9b37","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.630Z","lastModified":"2026-12-20T06:34:44.630Z","location":"http://127.0.0.1:38319/scim/v2/Users/7704bd33-9ea8-418a-824d-2e33934c9b37"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7704bd33-9ea8-418a-824d-2e33934c9b37
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7704bd33-9ea8-418a-824d-2e33934c9b37","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.630Z","lastModified":"2026-12-20T06:34:44.630Z","location":"http://127.0.0.1:38319/scim/v2/Users/7704bd33-9ea8-418a-824d-2e33934c9b37"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7704bd33-9ea8-418a-824d-2e33934c9b37
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7704bd33-9ea8-418a-824d-2e33934c9b37","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.630Z","lastModified":"2026-12-20T06:34:44.802Z","location":"http://127.0.0.1:38319/scim/v2/Users/7704bd33-9ea8-418a-824d-2e33934c9b37"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7704bd33-9ea8-418a-824d-2e33934c9b37
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7704bd33-9ea8-418a-824d-2e33934c9b37","externalId":"sp5mcwx6irz81-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.630Z","lastModified":"2026-12-20T06:34:44.802Z","location":"http://127.0.0.1:38319/scim/v2/Users/7704bd33-9ea8-418a-824d-2e33934c9b37"},"userName":"sp5mcwx6irz81-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4ad7de5-2f6e-4c7b-812a-f20802fd43da","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.650Z","lastModified":"2026-12-20T06:34:44.650Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4ad7de5-2f6e-4c7b-812a-f20802fd43da"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38319/scim/v2/Users/b4ad7de5-2f6e-4c7b-812a-f20802fd43da
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4ad7de5-2f6e-4c7b-812a-f20802fd43da","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.650Z","lastModified":"2026-12-20T06:34:44.650Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4ad7de5-2f6e-4c7b-812a-f20802fd43da"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38319/scim/v2/Users/b4ad7de5-2f6e-4c7b-812a-f20802fd43da
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4ad7de5-2f6e-4c7b-812a-f20802fd43da","externalId":"sp5mcwx7ekvx9-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.650Z","lastModified":"2026-12-20T06:34:44.807Z","location":"http://127.0.0.1:38319/scim/v2/Users/b4ad7de5-2f6e-4c7b-812a-f20802fd43da"},"userName":"sp5mcwx7ekvx9-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"sp5mcwx7ekvx9-new","active":true,"emails":[{"value":"sp5mcwx7ekvx9-old@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57f01459-e180-4553-99bf-aa5f58f2b97c","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.851Z","lastModified":"2026-12-20T06:34:44.851Z","location":"http://127.0.0.1:38319/scim/v2/Users/57f01459-e180-4553-99bf-aa5f58f2b97c"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/57f01459-e180-4553-99bf-aa5f58f2b97c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57f01459-e180-4553-99bf-aa5f58f2b97c","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.851Z","lastModified":"2026-12-20T06:34:44.851Z","location":"http://127.0.0.1:38319/scim/v2/Users/57f01459-e180-4553-99bf-aa5f58f2b97c"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"ada edited sp5mcwxisph0g","emails":[{"primary":true,"type":"work","value":"sp5mcwxisph0g-ada@example.com"}],"externalId":"sp5mcwxisph0g-ada-ext","id":"57f01459-e180-4553-99bf-aa5f58f2b97c","meta":{"created":"2026-12-20T06:34:44.851Z","lastModified":"2026-12-20T06:34:44.851Z","location":"http://127.0.0.1:38319/scim/v2/Users/57f01459-e180-4553-99bf-aa5f58f2b97c","resourceType":"User"},"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxisph0g-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/57f01459-e180-4553-99bf-aa5f58f2b97c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57f01459-e180-4553-99bf-aa5f58f2b97c","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.851Z","lastModified":"2026-12-20T06:34:44.977Z","location":"http://127.0.0.1:38319/scim/v2/Users/57f01459-e180-4553-99bf-aa5f58f2b97c"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/57f01459-e180-4553-99bf-aa5f58f2b97c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57f01459-e180-4553-99bf-aa5f58f2b97c","externalId":"sp5mcwxisph0g-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.851Z","lastModified":"2026-12-20T06:34:44.977Z","location":"http://127.0.0.1:38319/scim/v2/Users/57f01459-e180-4553-99bf-aa5f58f2b97c"},"userName":"sp5mcwxisph0g-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb2f27e0-25ea-4e60-a7df-41beb62af441","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.821Z","lastModified":"2026-12-20T06:34:44.821Z","location":"http://127.0.0.1:38319/scim/v2/Users/cb2f27e0-25ea-4e60-a7df-41beb62af441"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/cb2f27e0-25ea-4e60-a7df-41beb62af441
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb2f27e0-25ea-4e60-a7df-41beb62af441","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.821Z","lastModified":"2026-12-20T06:34:44.821Z","location":"http://127.0.0.1:38319/scim/v2/Users/cb2f27e0-25ea-4e60-a7df-41beb62af441"},"userName":"sp5mcwxq6udnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/cb2f27e0-25ea-4e60-a7df-41beb62af441
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb2f27e0-25ea-4e60-a7df-41beb62af441","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.821Z","lastModified":"2026-12-20T06:34:44.859Z","location":"http://127.0.0.1:38319/scim/v2/Users/cb2f27e0-25ea-4e60-a7df-41beb62af441"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/cb2f27e0-25ea-4e60-a7df-41beb62af441
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb2f27e0-25ea-4e60-a7df-41beb62af441","externalId":"sp5mcwxq6udnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.821Z","lastModified":"2026-12-20T06:34:44.859Z","location":"http://127.0.0.1:38319/scim/v2/Users/cb2f27e0-25ea-4e60-a7df-41beb62af441"},"userName":"sp5mcwxq6udnk-lovelace@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/2beb8af6-f0fe-4000-8000-a2299aa780c7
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx3jeswl-ghost%40example.com%22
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
