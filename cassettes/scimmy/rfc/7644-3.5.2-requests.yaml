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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abac68d2-7f9f-44da-b95e-2cf849b7379f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.453Z","lastModified":"2026-12-20T06:50:36.453Z","location":"http://127.0.0.1:37045/scim/v2/Users/abac68d2-7f9f-44da-b95e-2cf849b7379f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/abac68d2-7f9f-44da-b95e-2cf849b7379f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abac68d2-7f9f-44da-b95e-2cf849b7379f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.453Z","lastModified":"2026-12-20T06:50:36.453Z","location":"http://127.0.0.1:37045/scim/v2/Users/abac68d2-7f9f-44da-b95e-2cf849b7379f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/abac68d2-7f9f-44da-b95e-2cf849b7379f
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
    url: http://127.0.0.1:37045/scim/v2/Users/abac68d2-7f9f-44da-b95e-2cf849b7379f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abac68d2-7f9f-44da-b95e-2cf849b7379f","externalId":"sp5mcwxoka39k-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.453Z","lastModified":"2026-12-20T06:50:36.453Z","location":"http://127.0.0.1:37045/scim/v2/Users/abac68d2-7f9f-44da-b95e-2cf849b7379f"},"userName":"sp5mcwxoka39k-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d0d1525-d4ac-4b1a-ba94-e343a0a0f448","externalId":"sp5mcwx7r9oij-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.642Z","lastModified":"2026-12-20T06:50:35.642Z","location":"http://127.0.0.1:37045/scim/v2/Users/9d0d1525-d4ac-4b1a-ba94-e343a0a0f448"},"userName":"sp5mcwx7r9oij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa349442-ec6e-4944-9f3e-4b09924bc45f","externalId":"sp5mcwx7r9oij-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.676Z","lastModified":"2026-12-20T06:50:35.676Z","location":"http://127.0.0.1:37045/scim/v2/Users/fa349442-ec6e-4944-9f3e-4b09924bc45f"},"userName":"sp5mcwx7r9oij-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"9d0d1525-d4ac-4b1a-ba94-e343a0a0f448"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3cd42f08-b8d9-403a-8c08-ba0870b92c34","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.722Z","lastModified":"2026-12-20T06:50:35.722Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3cd42f08-b8d9-403a-8c08-ba0870b92c34"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"9d0d1525-d4ac-4b1a-ba94-e343a0a0f448"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/3cd42f08-b8d9-403a-8c08-ba0870b92c34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3cd42f08-b8d9-403a-8c08-ba0870b92c34","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.722Z","lastModified":"2026-12-20T06:50:35.722Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3cd42f08-b8d9-403a-8c08-ba0870b92c34"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"9d0d1525-d4ac-4b1a-ba94-e343a0a0f448"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"fa349442-ec6e-4944-9f3e-4b09924bc45f"}]},{"op":"remove","path":"members[value
      eq \"9d0d1525-d4ac-4b1a-ba94-e343a0a0f448\"]"},{"op":"remove","path":"displayName"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/3cd42f08-b8d9-403a-8c08-ba0870b92c34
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
    url: http://127.0.0.1:37045/scim/v2/Groups/3cd42f08-b8d9-403a-8c08-ba0870b92c34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3cd42f08-b8d9-403a-8c08-ba0870b92c34","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.722Z","lastModified":"2026-12-20T06:50:35.722Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3cd42f08-b8d9-403a-8c08-ba0870b92c34"},"displayName":"sp5mcwx7r9oij-ops","members":[{"value":"9d0d1525-d4ac-4b1a-ba94-e343a0a0f448"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d55ef0c-a619-4729-8011-7ac879d9cf8b","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.455Z","lastModified":"2026-12-20T06:50:36.455Z","location":"http://127.0.0.1:37045/scim/v2/Users/7d55ef0c-a619-4729-8011-7ac879d9cf8b"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"186c6eaa-0327-4fcb-9007-043b6735cef9","externalId":"sp5mcwxjwjgvz-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.467Z","lastModified":"2026-12-20T06:50:36.467Z","location":"http://127.0.0.1:37045/scim/v2/Users/186c6eaa-0327-4fcb-9007-043b6735cef9"},"userName":"sp5mcwxjwjgvz-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users/7d55ef0c-a619-4729-8011-7ac879d9cf8b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d55ef0c-a619-4729-8011-7ac879d9cf8b","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.455Z","lastModified":"2026-12-20T06:50:36.455Z","location":"http://127.0.0.1:37045/scim/v2/Users/7d55ef0c-a619-4729-8011-7ac879d9cf8b"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/7d55ef0c-a619-4729-8011-7ac879d9cf8b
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
    url: http://127.0.0.1:37045/scim/v2/Users/7d55ef0c-a619-4729-8011-7ac879d9cf8b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d55ef0c-a619-4729-8011-7ac879d9cf8b","externalId":"sp5mcwxjwjgvz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.455Z","lastModified":"2026-12-20T06:50:36.455Z","location":"http://127.0.0.1:37045/scim/v2/Users/7d55ef0c-a619-4729-8011-7ac879d9cf8b"},"userName":"sp5mcwxjwjgvz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36eee17a-f3b4-4e5d-8e40-96ba08350246","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.557Z","lastModified":"2026-12-20T06:50:34.557Z","location":"http://127.0.0.1:37045/scim/v2/Users/36eee17a-f3b4-4e5d-8e40-96ba08350246"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bff3d448-44d0-4c5c-b748-e4ce2d4559f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.572Z","lastModified":"2026-12-20T06:50:34.572Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7"},"displayName":"sp5mcwx2hcg21-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bff3d448-44d0-4c5c-b748-e4ce2d4559f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.572Z","lastModified":"2026-12-20T06:50:34.572Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7"},"displayName":"sp5mcwx2hcg21-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"36eee17a-f3b4-4e5d-8e40-96ba08350246"}]}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bff3d448-44d0-4c5c-b748-e4ce2d4559f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.572Z","lastModified":"2026-12-20T06:50:34.627Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"36eee17a-f3b4-4e5d-8e40-96ba08350246"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bff3d448-44d0-4c5c-b748-e4ce2d4559f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.572Z","lastModified":"2026-12-20T06:50:34.627Z","location":"http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7"},"displayName":"sp5mcwx2hcg21-ops","members":[{"value":"36eee17a-f3b4-4e5d-8e40-96ba08350246"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/bff3d448-44d0-4c5c-b748-e4ce2d4559f7?attributes=displayName
    method: PATCH
  response:
    body: '{"id":"bff3d448-44d0-4c5c-b748-e4ce2d4559f7","displayName":"sp5mcwx2hcg21-support"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60b74383-1cc1-4aeb-832e-a97a488510f2","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.451Z","lastModified":"2026-12-20T06:50:36.451Z","location":"http://127.0.0.1:37045/scim/v2/Users/60b74383-1cc1-4aeb-832e-a97a488510f2"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/60b74383-1cc1-4aeb-832e-a97a488510f2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60b74383-1cc1-4aeb-832e-a97a488510f2","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.451Z","lastModified":"2026-12-20T06:50:36.451Z","location":"http://127.0.0.1:37045/scim/v2/Users/60b74383-1cc1-4aeb-832e-a97a488510f2"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/60b74383-1cc1-4aeb-832e-a97a488510f2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60b74383-1cc1-4aeb-832e-a97a488510f2","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.451Z","lastModified":"2026-12-20T06:50:36.518Z","location":"http://127.0.0.1:37045/scim/v2/Users/60b74383-1cc1-4aeb-832e-a97a488510f2"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37045/scim/v2/Users/60b74383-1cc1-4aeb-832e-a97a488510f2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60b74383-1cc1-4aeb-832e-a97a488510f2","externalId":"sp5mcwxjfqknf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.451Z","lastModified":"2026-12-20T06:50:36.518Z","location":"http://127.0.0.1:37045/scim/v2/Users/60b74383-1cc1-4aeb-832e-a97a488510f2"},"userName":"sp5mcwxjfqknf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e37e4c2-9872-4004-a1a2-1c435d2e9563","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.473Z","lastModified":"2026-12-20T06:50:36.473Z","location":"http://127.0.0.1:37045/scim/v2/Users/2e37e4c2-9872-4004-a1a2-1c435d2e9563"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx2tj7tc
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
    url: http://127.0.0.1:37045/scim/v2/Users/2e37e4c2-9872-4004-a1a2-1c435d2e9563
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e37e4c2-9872-4004-a1a2-1c435d2e9563","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.473Z","lastModified":"2026-12-20T06:50:36.473Z","location":"http://127.0.0.1:37045/scim/v2/Users/2e37e4c2-9872-4004-a1a2-1c435d2e9563"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"sp5mcwx2tj7tc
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cb48e11-6eca-4d3e-85cf-15f90c28664d","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.531Z","lastModified":"2026-12-20T06:50:36.531Z","location":"http://127.0.0.1:37045/scim/v2/Users/8cb48e11-6eca-4d3e-85cf-15f90c28664d"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"sp5mcwx2tj7tc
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
    url: http://127.0.0.1:37045/scim/v2/Users/8cb48e11-6eca-4d3e-85cf-15f90c28664d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cb48e11-6eca-4d3e-85cf-15f90c28664d","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.531Z","lastModified":"2026-12-20T06:50:36.531Z","location":"http://127.0.0.1:37045/scim/v2/Users/8cb48e11-6eca-4d3e-85cf-15f90c28664d"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"sp5mcwx2tj7tc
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
    url: http://127.0.0.1:37045/scim/v2/Users/2e37e4c2-9872-4004-a1a2-1c435d2e9563
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e37e4c2-9872-4004-a1a2-1c435d2e9563","externalId":"sp5mcwx2tj7tc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.473Z","lastModified":"2026-12-20T06:50:36.582Z","location":"http://127.0.0.1:37045/scim/v2/Users/2e37e4c2-9872-4004-a1a2-1c435d2e9563"},"userName":"sp5mcwx2tj7tc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37045/scim/v2/Users/8cb48e11-6eca-4d3e-85cf-15f90c28664d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cb48e11-6eca-4d3e-85cf-15f90c28664d","externalId":"sp5mcwx2tj7tc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.531Z","lastModified":"2026-12-20T06:50:36.531Z","location":"http://127.0.0.1:37045/scim/v2/Users/8cb48e11-6eca-4d3e-85cf-15f90c28664d"},"userName":"sp5mcwx2tj7tc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"sp5mcwx2tj7tc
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4af82796-0b8d-4032-971d-b173a3b5339b","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.458Z","lastModified":"2026-12-20T06:50:36.458Z","location":"http://127.0.0.1:37045/scim/v2/Users/4af82796-0b8d-4032-971d-b173a3b5339b"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/4af82796-0b8d-4032-971d-b173a3b5339b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4af82796-0b8d-4032-971d-b173a3b5339b","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.458Z","lastModified":"2026-12-20T06:50:36.458Z","location":"http://127.0.0.1:37045/scim/v2/Users/4af82796-0b8d-4032-971d-b173a3b5339b"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/4af82796-0b8d-4032-971d-b173a3b5339b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4af82796-0b8d-4032-971d-b173a3b5339b","externalId":"sp5mcwx30ulnh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.458Z","lastModified":"2026-12-20T06:50:36.523Z","location":"http://127.0.0.1:37045/scim/v2/Users/4af82796-0b8d-4032-971d-b173a3b5339b"},"userName":"sp5mcwx30ulnh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"539315b4-2e1c-4617-bbe6-95c45d7cecaf","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.287Z","lastModified":"2026-12-20T06:50:35.287Z","location":"http://127.0.0.1:37045/scim/v2/Users/539315b4-2e1c-4617-bbe6-95c45d7cecaf"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/539315b4-2e1c-4617-bbe6-95c45d7cecaf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"539315b4-2e1c-4617-bbe6-95c45d7cecaf","externalId":"sp5mcwxytkkj3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.287Z","lastModified":"2026-12-20T06:50:35.287Z","location":"http://127.0.0.1:37045/scim/v2/Users/539315b4-2e1c-4617-bbe6-95c45d7cecaf"},"userName":"sp5mcwxytkkj3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/539315b4-2e1c-4617-bbe6-95c45d7cecaf?attributes=displayName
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"373b84d6-a528-4f22-a557-6db5b940c3bd","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.449Z","lastModified":"2026-12-20T06:50:36.449Z","location":"http://127.0.0.1:37045/scim/v2/Users/373b84d6-a528-4f22-a557-6db5b940c3bd"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/373b84d6-a528-4f22-a557-6db5b940c3bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"373b84d6-a528-4f22-a557-6db5b940c3bd","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.449Z","lastModified":"2026-12-20T06:50:36.449Z","location":"http://127.0.0.1:37045/scim/v2/Users/373b84d6-a528-4f22-a557-6db5b940c3bd"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/373b84d6-a528-4f22-a557-6db5b940c3bd
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"373b84d6-a528-4f22-a557-6db5b940c3bd","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.449Z","lastModified":"2026-12-20T06:50:36.481Z","location":"http://127.0.0.1:37045/scim/v2/Users/373b84d6-a528-4f22-a557-6db5b940c3bd"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:37045/scim/v2/Users/373b84d6-a528-4f22-a557-6db5b940c3bd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"373b84d6-a528-4f22-a557-6db5b940c3bd","externalId":"sp5mcwxfk3jf9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.449Z","lastModified":"2026-12-20T06:50:36.481Z","location":"http://127.0.0.1:37045/scim/v2/Users/373b84d6-a528-4f22-a557-6db5b940c3bd"},"userName":"sp5mcwxfk3jf9-ada@example.com","name":{"familyName":"lovelace","givenName":"augusta"},"displayName":"countess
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f37c381-fee7-4556-a1b2-e013727a5d16","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.646Z","lastModified":"2026-12-20T06:50:35.646Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f37c381-fee7-4556-a1b2-e013727a5d16"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f37c381-fee7-4556-a1b2-e013727a5d16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f37c381-fee7-4556-a1b2-e013727a5d16","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.646Z","lastModified":"2026-12-20T06:50:35.646Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f37c381-fee7-4556-a1b2-e013727a5d16"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f37c381-fee7-4556-a1b2-e013727a5d16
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
    url: http://127.0.0.1:37045/scim/v2/Users/4f37c381-fee7-4556-a1b2-e013727a5d16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f37c381-fee7-4556-a1b2-e013727a5d16","externalId":"sp5mcwxhp7pnk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.646Z","lastModified":"2026-12-20T06:50:35.646Z","location":"http://127.0.0.1:37045/scim/v2/Users/4f37c381-fee7-4556-a1b2-e013727a5d16"},"userName":"sp5mcwxhp7pnk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99715767-0cff-467a-a91b-9814f651b1cd","externalId":"sp5mcwx91inf8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.311Z","lastModified":"2026-12-20T06:50:37.311Z","location":"http://127.0.0.1:37045/scim/v2/Users/99715767-0cff-467a-a91b-9814f651b1cd"},"userName":"sp5mcwx91inf8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/99715767-0cff-467a-a91b-9814f651b1cd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99715767-0cff-467a-a91b-9814f651b1cd","externalId":"sp5mcwx91inf8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.311Z","lastModified":"2026-12-20T06:50:37.311Z","location":"http://127.0.0.1:37045/scim/v2/Users/99715767-0cff-467a-a91b-9814f651b1cd"},"userName":"sp5mcwx91inf8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/99715767-0cff-467a-a91b-9814f651b1cd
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8757e828-a414-4c03-8297-062189a93bba","externalId":"sp5mcwx2nffv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.310Z","lastModified":"2026-12-20T06:50:37.310Z","location":"http://127.0.0.1:37045/scim/v2/Users/8757e828-a414-4c03-8297-062189a93bba"},"userName":"sp5mcwx2nffv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/8757e828-a414-4c03-8297-062189a93bba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8757e828-a414-4c03-8297-062189a93bba","externalId":"sp5mcwx2nffv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.310Z","lastModified":"2026-12-20T06:50:37.310Z","location":"http://127.0.0.1:37045/scim/v2/Users/8757e828-a414-4c03-8297-062189a93bba"},"userName":"sp5mcwx2nffv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/8757e828-a414-4c03-8297-062189a93bba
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2ca04cc-cee0-4499-8280-fa7cf90c0078","externalId":"sp5mcwxtq4k1c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.309Z","lastModified":"2026-12-20T06:50:37.309Z","location":"http://127.0.0.1:37045/scim/v2/Users/d2ca04cc-cee0-4499-8280-fa7cf90c0078"},"userName":"sp5mcwxtq4k1c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/d2ca04cc-cee0-4499-8280-fa7cf90c0078
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2ca04cc-cee0-4499-8280-fa7cf90c0078","externalId":"sp5mcwxtq4k1c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.309Z","lastModified":"2026-12-20T06:50:37.309Z","location":"http://127.0.0.1:37045/scim/v2/Users/d2ca04cc-cee0-4499-8280-fa7cf90c0078"},"userName":"sp5mcwxtq4k1c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/d2ca04cc-cee0-4499-8280-fa7cf90c0078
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
