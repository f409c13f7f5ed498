---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxoka39k","emails":[{"primary":true,"type":"work","value":"sp5mcwxoka39k-ada@example.com"}],"externalId":"sp5mcwxoka39k-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxoka39k-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fab0535e-0f75-49b7-99a7-eaaa7439be9f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.982Z","lastModified":"2026-12-20T06:34:44.982Z","location":"http://127.0.0.1:38319/scim/v2/Users/fab0535e-0f75-49b7-99a7-eaaa7439be9f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.atomic
    url: http://127.0.0.1:38319/scim/v2/Users/fab0535e-0f75-49b7-99a7-eaaa7439be9f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fab0535e-0f75-49b7-99a7-eaaa7439be9f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.982Z","lastModified":"2026-12-20T06:34:44.982Z","location":"http://127.0.0.1:38319/scim/v2/Users/fab0535e-0f75-49b7-99a7-eaaa7439be9f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxoka39k"},{"op":"replace","path":"emails[type eq \"home\"].value","value":"sp5mcwxoka39k-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic
    url: http://127.0.0.1:38319/scim/v2/Users/fab0535e-0f75-49b7-99a7-eaaa7439be9f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[type eq \"home\"].value'' does not match any values for ''replace''
      op of operation 2 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic
    url: http://127.0.0.1:38319/scim/v2/Users/fab0535e-0f75-49b7-99a7-eaaa7439be9f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fab0535e-0f75-49b7-99a7-eaaa7439be9f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.982Z","lastModified":"2026-12-20T06:34:44.982Z","location":"http://127.0.0.1:38319/scim/v2/Users/fab0535e-0f75-49b7-99a7-eaaa7439be9f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxoka39k","active":true,"emails":[{"value":"sp5mcwxoka39k-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7r9oij","emails":[{"primary":true,"type":"work","value":"sp5mcwx7r9oij-ada@example.com"}],"externalId":"sp5mcwx7r9oij-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7r9oij-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c218b7c-304a-499d-b80c-8c702f450d65","externalId":"sp5mcwx7r9oij-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.821Z","lastModified":"2026-12-20T06:34:41.821Z","location":"http://127.0.0.1:38319/scim/v2/Users/1c218b7c-304a-499d-b80c-8c702f450d65"},"userName":"sp5mcwx7r9oij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7r9oij","active":true,"emails":[{"value":"sp5mcwx7r9oij-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx7r9oij","emails":[{"primary":true,"type":"work","value":"sp5mcwx7r9oij-ben@example.com"}],"externalId":"sp5mcwx7r9oij-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7r9oij-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7165d9a6-a717-4444-8585-7b9922687ef6","externalId":"sp5mcwx7r9oij-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.841Z","lastModified":"2026-12-20T06:34:41.841Z","location":"http://127.0.0.1:38319/scim/v2/Users/7165d9a6-a717-4444-8585-7b9922687ef6"},"userName":"sp5mcwx7r9oij-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx7r9oij","active":true,"emails":[{"value":"sp5mcwx7r9oij-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c218b7c-304a-499d-b80c-8c702f450d65"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a2b4d96f-043a-4729-897b-4ede5901e25a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.910Z","lastModified":"2026-12-20T06:34:41.910Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a2b4d96f-043a-4729-897b-4ede5901e25a"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c218b7c-304a-499d-b80c-8c702f450d65"}]}'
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
      - rfc.patch.atomic-members
    url: http://127.0.0.1:38319/scim/v2/Groups/a2b4d96f-043a-4729-897b-4ede5901e25a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a2b4d96f-043a-4729-897b-4ede5901e25a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.910Z","lastModified":"2026-12-20T06:34:41.910Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a2b4d96f-043a-4729-897b-4ede5901e25a"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c218b7c-304a-499d-b80c-8c702f450d65"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"7165d9a6-a717-4444-8585-7b9922687ef6"}]},{"op":"remove","path":"members[value
      eq \"1c218b7c-304a-499d-b80c-8c702f450d65\"]"},{"op":"remove","path":"displayName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-members
    url: http://127.0.0.1:38319/scim/v2/Groups/a2b4d96f-043a-4729-897b-4ede5901e25a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''displayName'' is missing for ''remove'' op of operation 3 in PatchOp
      request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.atomic-members
    url: http://127.0.0.1:38319/scim/v2/Groups/a2b4d96f-043a-4729-897b-4ede5901e25a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a2b4d96f-043a-4729-897b-4ede5901e25a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.910Z","lastModified":"2026-12-20T06:34:41.910Z","location":"http://127.0.0.1:38319/scim/v2/Groups/a2b4d96f-043a-4729-897b-4ede5901e25a"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"1c218b7c-304a-499d-b80c-8c702f450d65"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjwjgvz","emails":[{"primary":true,"type":"work","value":"sp5mcwxjwjgvz-ada@example.com"}],"externalId":"sp5mcwxjwjgvz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjwjgvz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f078c25a-458d-4c30-a798-11c4b185365d","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.001Z","lastModified":"2026-12-20T06:34:45.001Z","location":"http://127.0.0.1:38319/scim/v2/Users/f078c25a-458d-4c30-a798-11c4b185365d"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwjgvz","active":true,"emails":[{"value":"sp5mcwxjwjgvz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjwjgvz","emails":[{"primary":true,"type":"work","value":"sp5mcwxjwjgvz-ben@example.com"}],"externalId":"sp5mcwxjwjgvz-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjwjgvz-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f8e3d60f-7be4-4f1e-8ac6-d750a4f834b2","externalId":"sp5mcwxjwjgvz-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.027Z","lastModified":"2026-12-20T06:34:45.027Z","location":"http://127.0.0.1:38319/scim/v2/Users/f8e3d60f-7be4-4f1e-8ac6-d750a4f834b2"},"userName":"sp5mcwxjwjgvz-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjwjgvz","active":true,"emails":[{"value":"sp5mcwxjwjgvz-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:38319/scim/v2/Users/f078c25a-458d-4c30-a798-11c4b185365d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f078c25a-458d-4c30-a798-11c4b185365d","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.001Z","lastModified":"2026-12-20T06:34:45.001Z","location":"http://127.0.0.1:38319/scim/v2/Users/f078c25a-458d-4c30-a798-11c4b185365d"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwjgvz","active":true,"emails":[{"value":"sp5mcwxjwjgvz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxjwjgvz"},{"op":"replace","path":"userName","value":"sp5mcwxjwjgvz-ben@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:38319/scim/v2/Users/f078c25a-458d-4c30-a798-11c4b185365d
    method: PATCH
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
      - rfc.patch.atomic-on-conflict
    url: http://127.0.0.1:38319/scim/v2/Users/f078c25a-458d-4c30-a798-11c4b185365d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f078c25a-458d-4c30-a798-11c4b185365d","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.001Z","lastModified":"2026-12-20T06:34:45.001Z","location":"http://127.0.0.1:38319/scim/v2/Users/f078c25a-458d-4c30-a798-11c4b185365d"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwjgvz","active":true,"emails":[{"value":"sp5mcwxjwjgvz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2hcg21","emails":[{"primary":true,"type":"work","value":"sp5mcwx2hcg21-ada@example.com"}],"externalId":"sp5mcwx2hcg21-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2hcg21-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-response
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bbf1a40-7816-4994-8e98-83dd0f2dfc35","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.397Z","lastModified":"2026-12-20T06:34:39.397Z","location":"http://127.0.0.1:38319/scim/v2/Users/2bbf1a40-7816-4994-8e98-83dd0f2dfc35"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2hcg21","active":true,"emails":[{"value":"sp5mcwx2hcg21-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx2hcg21-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-response
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b03dc54-4105-47e5-9306-2b1705a6722e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.447Z","lastModified":"2026-12-20T06:34:39.447Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e"},"displayName":"sp5mcwx2hcg21-ops"}'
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
      - rfc.patch.group-response
    url: http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b03dc54-4105-47e5-9306-2b1705a6722e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.447Z","lastModified":"2026-12-20T06:34:39.447Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e"},"displayName":"sp5mcwx2hcg21-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"2bbf1a40-7816-4994-8e98-83dd0f2dfc35"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-response
    url: http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b03dc54-4105-47e5-9306-2b1705a6722e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.447Z","lastModified":"2026-12-20T06:34:39.549Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"2bbf1a40-7816-4994-8e98-83dd0f2dfc35"}]}'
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
      - rfc.patch.group-response
    url: http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b03dc54-4105-47e5-9306-2b1705a6722e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.447Z","lastModified":"2026-12-20T06:34:39.549Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"2bbf1a40-7816-4994-8e98-83dd0f2dfc35"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx2hcg21-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.group-response
    url: http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e?attributes=displayName
    method: PATCH
  response:
    body: '{"id":"6b03dc54-4105-47e5-9306-2b1705a6722e","displayName":"sp5mcwx2hcg21-support"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjfqknf","emails":[{"primary":true,"type":"work","value":"sp5mcwxjfqknf-ada@example.com"}],"externalId":"sp5mcwxjfqknf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"clerk","userName":"sp5mcwxjfqknf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.operations-in-order
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64abd37e-a3f9-46b8-b9c2-18d61873ca46","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.981Z","lastModified":"2026-12-20T06:34:44.981Z","location":"http://127.0.0.1:38319/scim/v2/Users/64abd37e-a3f9-46b8-b9c2-18d61873ca46"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjfqknf","title":"clerk","active":true,"emails":[{"value":"sp5mcwxjfqknf-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.operations-in-order
    url: http://127.0.0.1:38319/scim/v2/Users/64abd37e-a3f9-46b8-b9c2-18d61873ca46
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64abd37e-a3f9-46b8-b9c2-18d61873ca46","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.981Z","lastModified":"2026-12-20T06:34:44.981Z","location":"http://127.0.0.1:38319/scim/v2/Users/64abd37e-a3f9-46b8-b9c2-18d61873ca46"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjfqknf","title":"clerk","active":true,"emails":[{"value":"sp5mcwxjfqknf-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"title"},{"op":"add","path":"title","value":"engineer"},{"op":"replace","path":"displayName","value":"lady
      sp5mcwxjfqknf"},{"op":"replace","path":"displayName","value":"countess sp5mcwxjfqknf"},{"op":"add","path":"emails","value":[{"type":"home","value":"sp5mcwxjfqknf-home@example.com"}]},{"op":"add","path":"emails","value":[{"type":"other","value":"sp5mcwxjfqknf-other@example.com"}]},{"op":"replace","path":"emails[type
      eq \"home\"].value","value":"sp5mcwxjfqknf-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.operations-in-order
    url: http://127.0.0.1:38319/scim/v2/Users/64abd37e-a3f9-46b8-b9c2-18d61873ca46
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64abd37e-a3f9-46b8-b9c2-18d61873ca46","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.981Z","lastModified":"2026-12-20T06:34:45.058Z","location":"http://127.0.0.1:38319/scim/v2/Users/64abd37e-a3f9-46b8-b9c2-18d61873ca46"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxjfqknf","title":"engineer","active":true,"emails":[{"value":"sp5mcwxjfqknf-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxjfqknf-new@example.com","type":"home"},{"value":"sp5mcwxjfqknf-other@example.com","type":"other"}]}'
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
      - rfc.patch.operations-in-order
    url: http://127.0.0.1:38319/scim/v2/Users/64abd37e-a3f9-46b8-b9c2-18d61873ca46
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64abd37e-a3f9-46b8-b9c2-18d61873ca46","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.981Z","lastModified":"2026-12-20T06:34:45.058Z","location":"http://127.0.0.1:38319/scim/v2/Users/64abd37e-a3f9-46b8-b9c2-18d61873ca46"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxjfqknf","title":"engineer","active":true,"emails":[{"value":"sp5mcwxjfqknf-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxjfqknf-new@example.com","type":"home"},{"value":"sp5mcwxjfqknf-other@example.com","type":"other"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx2tj7tc twin","emails":[{"primary":true,"type":"work","value":"sp5mcwx2tj7tc-ada@example.com"}],"externalId":"sp5mcwx2tj7tc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2tj7tc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"709e39ca-72ba-44fa-bfd3-f84ad3d64a35","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.025Z","lastModified":"2026-12-20T06:34:45.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/709e39ca-72ba-44fa-bfd3-f84ad3d64a35"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx2tj7tc
      twin","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:38319/scim/v2/Users/709e39ca-72ba-44fa-bfd3-f84ad3d64a35
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"709e39ca-72ba-44fa-bfd3-f84ad3d64a35","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.025Z","lastModified":"2026-12-20T06:34:45.025Z","location":"http://127.0.0.1:38319/scim/v2/Users/709e39ca-72ba-44fa-bfd3-f84ad3d64a35"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx2tj7tc
      twin","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwx2tj7tc twin","emails":[{"primary":true,"type":"work","value":"sp5mcwx2tj7tc-ben@example.com"}],"externalId":"sp5mcwx2tj7tc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2tj7tc-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0c1c58b-74e0-4fd6-b352-4c0e2f0786c5","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.115Z","lastModified":"2026-12-20T06:34:45.115Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0c1c58b-74e0-4fd6-b352-4c0e2f0786c5"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"sp5mcwx2tj7tc
      twin","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:38319/scim/v2/Users/d0c1c58b-74e0-4fd6-b352-4c0e2f0786c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0c1c58b-74e0-4fd6-b352-4c0e2f0786c5","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.115Z","lastModified":"2026-12-20T06:34:45.115Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0c1c58b-74e0-4fd6-b352-4c0e2f0786c5"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"sp5mcwx2tj7tc
      twin","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwx2tj7tc"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:38319/scim/v2/Users/709e39ca-72ba-44fa-bfd3-f84ad3d64a35
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"709e39ca-72ba-44fa-bfd3-f84ad3d64a35","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.025Z","lastModified":"2026-12-20T06:34:45.233Z","location":"http://127.0.0.1:38319/scim/v2/Users/709e39ca-72ba-44fa-bfd3-f84ad3d64a35"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx2tj7tc","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.other-users-untouched
    url: http://127.0.0.1:38319/scim/v2/Users/d0c1c58b-74e0-4fd6-b352-4c0e2f0786c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0c1c58b-74e0-4fd6-b352-4c0e2f0786c5","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.115Z","lastModified":"2026-12-20T06:34:45.115Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0c1c58b-74e0-4fd6-b352-4c0e2f0786c5"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"sp5mcwx2tj7tc
      twin","active":true,"emails":[{"value":"sp5mcwx2tj7tc-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx30ulnh","emails":[{"primary":true,"type":"work","value":"sp5mcwx30ulnh-ada@example.com"}],"externalId":"sp5mcwx30ulnh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx30ulnh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"201d544f-3dd4-48f6-a2ef-6c33481dcd2e","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.002Z","lastModified":"2026-12-20T06:34:45.002Z","location":"http://127.0.0.1:38319/scim/v2/Users/201d544f-3dd4-48f6-a2ef-6c33481dcd2e"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx30ulnh","active":true,"emails":[{"value":"sp5mcwx30ulnh-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.response
    url: http://127.0.0.1:38319/scim/v2/Users/201d544f-3dd4-48f6-a2ef-6c33481dcd2e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"201d544f-3dd4-48f6-a2ef-6c33481dcd2e","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.002Z","lastModified":"2026-12-20T06:34:45.002Z","location":"http://127.0.0.1:38319/scim/v2/Users/201d544f-3dd4-48f6-a2ef-6c33481dcd2e"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx30ulnh","active":true,"emails":[{"value":"sp5mcwx30ulnh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwx30ulnh"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response
    url: http://127.0.0.1:38319/scim/v2/Users/201d544f-3dd4-48f6-a2ef-6c33481dcd2e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"201d544f-3dd4-48f6-a2ef-6c33481dcd2e","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:45.002Z","lastModified":"2026-12-20T06:34:45.068Z","location":"http://127.0.0.1:38319/scim/v2/Users/201d544f-3dd4-48f6-a2ef-6c33481dcd2e"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwx30ulnh","active":true,"emails":[{"value":"sp5mcwx30ulnh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxytkkj3","emails":[{"primary":true,"type":"work","value":"sp5mcwxytkkj3-ada@example.com"}],"externalId":"sp5mcwxytkkj3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxytkkj3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response-with-attributes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c439ebd1-36b9-4ee7-952f-b217a3bf415d","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.929Z","lastModified":"2026-12-20T06:34:40.929Z","location":"http://127.0.0.1:38319/scim/v2/Users/c439ebd1-36b9-4ee7-952f-b217a3bf415d"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytkkj3","active":true,"emails":[{"value":"sp5mcwxytkkj3-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.response-with-attributes
    url: http://127.0.0.1:38319/scim/v2/Users/c439ebd1-36b9-4ee7-952f-b217a3bf415d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c439ebd1-36b9-4ee7-952f-b217a3bf415d","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.929Z","lastModified":"2026-12-20T06:34:40.929Z","location":"http://127.0.0.1:38319/scim/v2/Users/c439ebd1-36b9-4ee7-952f-b217a3bf415d"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxytkkj3","active":true,"emails":[{"value":"sp5mcwxytkkj3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"countess
      sp5mcwxytkkj3"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.response-with-attributes
    url: http://127.0.0.1:38319/scim/v2/Users/c439ebd1-36b9-4ee7-952f-b217a3bf415d?attributes=displayName
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"500","detail":"Required
      attribute ''userName'' is missing"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Internal Server Error
    code: 500
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfk3jf9","emails":[{"primary":true,"type":"work","value":"sp5mcwxfk3jf9-ada@example.com"},{"type":"home","value":"sp5mcwxfk3jf9-home@example.com"}],"externalId":"sp5mcwxfk3jf9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfk3jf9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.several-operations
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25a34db7-5b72-4d3c-a4b1-3dda93712775","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.897Z","lastModified":"2026-12-20T06:34:44.897Z","location":"http://127.0.0.1:38319/scim/v2/Users/25a34db7-5b72-4d3c-a4b1-3dda93712775"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfk3jf9","active":true,"emails":[{"value":"sp5mcwxfk3jf9-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxfk3jf9-home@example.com","type":"home"}]}'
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
      - rfc.patch.several-operations
    url: http://127.0.0.1:38319/scim/v2/Users/25a34db7-5b72-4d3c-a4b1-3dda93712775
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25a34db7-5b72-4d3c-a4b1-3dda93712775","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.897Z","lastModified":"2026-12-20T06:34:44.897Z","location":"http://127.0.0.1:38319/scim/v2/Users/25a34db7-5b72-4d3c-a4b1-3dda93712775"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfk3jf9","active":true,"emails":[{"value":"sp5mcwxfk3jf9-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxfk3jf9-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"lovelace"},{"op":"replace","path":"emails[type
      eq \"home\"].value","value":"sp5mcwxfk3jf9-new@example.com"},{"op":"replace","path":"name.givenName","value":"augusta"},{"op":"replace","path":"displayName","value":"countess
      sp5mcwxfk3jf9"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.several-operations
    url: http://127.0.0.1:38319/scim/v2/Users/25a34db7-5b72-4d3c-a4b1-3dda93712775
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25a34db7-5b72-4d3c-a4b1-3dda93712775","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.897Z","lastModified":"2026-12-20T06:34:45.020Z","location":"http://127.0.0.1:38319/scim/v2/Users/25a34db7-5b72-4d3c-a4b1-3dda93712775"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
      sp5mcwxfk3jf9","active":true,"emails":[{"value":"sp5mcwxfk3jf9-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxfk3jf9-new@example.com","type":"home"}]}'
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
      - rfc.patch.several-operations
    url: http://127.0.0.1:38319/scim/v2/Users/25a34db7-5b72-4d3c-a4b1-3dda93712775
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25a34db7-5b72-4d3c-a4b1-3dda93712775","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.897Z","lastModified":"2026-12-20T06:34:45.020Z","location":"http://127.0.0.1:38319/scim/v2/Users/25a34db7-5b72-4d3c-a4b1-3dda93712775"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
      sp5mcwxfk3jf9","active":true,"emails":[{"value":"sp5mcwxfk3jf9-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxfk3jf9-new@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhp7pnk","emails":[{"primary":true,"type":"work","value":"sp5mcwxhp7pnk-ada@example.com"}],"externalId":"sp5mcwxhp7pnk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhp7pnk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-operation
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67475aaf-aa82-4af2-bed8-743a2756372c","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.822Z","lastModified":"2026-12-20T06:34:41.822Z","location":"http://127.0.0.1:38319/scim/v2/Users/67475aaf-aa82-4af2-bed8-743a2756372c"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhp7pnk","active":true,"emails":[{"value":"sp5mcwxhp7pnk-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.unknown-operation
    url: http://127.0.0.1:38319/scim/v2/Users/67475aaf-aa82-4af2-bed8-743a2756372c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67475aaf-aa82-4af2-bed8-743a2756372c","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.822Z","lastModified":"2026-12-20T06:34:41.822Z","location":"http://127.0.0.1:38319/scim/v2/Users/67475aaf-aa82-4af2-bed8-743a2756372c"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhp7pnk","active":true,"emails":[{"value":"sp5mcwxhp7pnk-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"from":"name.givenName","op":"move","path":"displayName","value":"countess
      sp5mcwxhp7pnk"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.unknown-operation
    url: http://127.0.0.1:38319/scim/v2/Users/67475aaf-aa82-4af2-bed8-743a2756372c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidSyntax","detail":"Invalid
      operation ''move'' for operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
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
      - rfc.patch.unknown-operation
    url: http://127.0.0.1:38319/scim/v2/Users/67475aaf-aa82-4af2-bed8-743a2756372c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67475aaf-aa82-4af2-bed8-743a2756372c","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.822Z","lastModified":"2026-12-20T06:34:41.822Z","location":"http://127.0.0.1:38319/scim/v2/Users/67475aaf-aa82-4af2-bed8-743a2756372c"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhp7pnk","active":true,"emails":[{"value":"sp5mcwxhp7pnk-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx91inf8","emails":[{"primary":true,"type":"work","value":"sp5mcwx91inf8-ada@example.com"}],"externalId":"sp5mcwx91inf8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx91inf8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-op
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"975a440f-bce6-4c04-80cf-a017ba4e0d3d","externalId":"sp5mcwx91inf8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.500Z","lastModified":"2026-12-20T06:34:47.500Z","location":"http://127.0.0.1:38319/scim/v2/Users/975a440f-bce6-4c04-80cf-a017ba4e0d3d"},"userName":"sp5mcwx91inf8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx91inf8","active":true,"emails":[{"value":"sp5mcwx91inf8-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.without-op
    url: http://127.0.0.1:38319/scim/v2/Users/975a440f-bce6-4c04-80cf-a017ba4e0d3d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"975a440f-bce6-4c04-80cf-a017ba4e0d3d","externalId":"sp5mcwx91inf8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.500Z","lastModified":"2026-12-20T06:34:47.500Z","location":"http://127.0.0.1:38319/scim/v2/Users/975a440f-bce6-4c04-80cf-a017ba4e0d3d"},"userName":"sp5mcwx91inf8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx91inf8","active":true,"emails":[{"value":"sp5mcwx91inf8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"path":"displayName","value":"countess
      sp5mcwx91inf8"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-op
    url: http://127.0.0.1:38319/scim/v2/Users/975a440f-bce6-4c04-80cf-a017ba4e0d3d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Missing
      required attribute ''op'' from operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2nffv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx2nffv5-ada@example.com"}],"externalId":"sp5mcwx2nffv5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2nffv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-operations
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f2d5252-df5c-42e5-9169-2d7084cf5913","externalId":"sp5mcwx2nffv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.470Z","lastModified":"2026-12-20T06:34:47.470Z","location":"http://127.0.0.1:38319/scim/v2/Users/5f2d5252-df5c-42e5-9169-2d7084cf5913"},"userName":"sp5mcwx2nffv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2nffv5","active":true,"emails":[{"value":"sp5mcwx2nffv5-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.without-operations
    url: http://127.0.0.1:38319/scim/v2/Users/5f2d5252-df5c-42e5-9169-2d7084cf5913
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f2d5252-df5c-42e5-9169-2d7084cf5913","externalId":"sp5mcwx2nffv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.470Z","lastModified":"2026-12-20T06:34:47.470Z","location":"http://127.0.0.1:38319/scim/v2/Users/5f2d5252-df5c-42e5-9169-2d7084cf5913"},"userName":"sp5mcwx2nffv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2nffv5","active":true,"emails":[{"value":"sp5mcwx2nffv5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas": ["urn:ietf:params:scim:api:messages:2.0:PatchOp"], "Operations":
      []}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-operations
    url: http://127.0.0.1:38319/scim/v2/Users/5f2d5252-df5c-42e5-9169-2d7084cf5913
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"PatchOp
      request body must contain ''Operations'' attribute with at least one operation"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtq4k1c","emails":[{"primary":true,"type":"work","value":"sp5mcwxtq4k1c-ada@example.com"}],"externalId":"sp5mcwxtq4k1c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtq4k1c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-schemas
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaeb19d6-1b42-4f49-9a96-bb1b3d9da093","externalId":"sp5mcwxtq4k1c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.444Z","lastModified":"2026-12-20T06:34:47.444Z","location":"http://127.0.0.1:38319/scim/v2/Users/aaeb19d6-1b42-4f49-9a96-bb1b3d9da093"},"userName":"sp5mcwxtq4k1c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtq4k1c","active":true,"emails":[{"value":"sp5mcwxtq4k1c-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.without-schemas
    url: http://127.0.0.1:38319/scim/v2/Users/aaeb19d6-1b42-4f49-9a96-bb1b3d9da093
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaeb19d6-1b42-4f49-9a96-bb1b3d9da093","externalId":"sp5mcwxtq4k1c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.444Z","lastModified":"2026-12-20T06:34:47.444Z","location":"http://127.0.0.1:38319/scim/v2/Users/aaeb19d6-1b42-4f49-9a96-bb1b3d9da093"},"userName":"sp5mcwxtq4k1c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtq4k1c","active":true,"emails":[{"value":"sp5mcwxtq4k1c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"Operations": [{"op": "replace", "path": "displayName", "value": "countess
      sp5mcwxtq4k1c"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.without-schemas
    url: http://127.0.0.1:38319/scim/v2/Users/aaeb19d6-1b42-4f49-9a96-bb1b3d9da093
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidSyntax","detail":"PatchOp
      request body messages must exclusively specify schema as ''urn:ietf:params:scim:api:messages:2.0:PatchOp''"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
