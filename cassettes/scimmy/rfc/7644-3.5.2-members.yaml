---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ada@example.com"}],"externalId":"sp5mcwxnos59o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a7b2d83-8d82-4525-adfe-26d08314f920","externalId":"sp5mcwxnos59o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.805Z","lastModified":"2026-12-20T06:34:41.805Z","location":"http://127.0.0.1:38319/scim/v2/Users/8a7b2d83-8d82-4525-adfe-26d08314f920"},"userName":"sp5mcwxnos59o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnos59o","emails":[{"primary":true,"type":"work","value":"sp5mcwxnos59o-ben@example.com"}],"externalId":"sp5mcwxnos59o-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnos59o-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6ee4986-5f98-403f-bade-497b14835bec","externalId":"sp5mcwxnos59o-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.828Z","lastModified":"2026-12-20T06:34:41.828Z","location":"http://127.0.0.1:38319/scim/v2/Users/c6ee4986-5f98-403f-bade-497b14835bec"},"userName":"sp5mcwxnos59o-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnos59o","active":true,"emails":[{"value":"sp5mcwxnos59o-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnos59o-ops","members":[{"value":"8a7b2d83-8d82-4525-adfe-26d08314f920"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"22eab78d-e900-40bb-9595-275bfd86c3b9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.888Z","lastModified":"2026-12-20T06:34:41.888Z","location":"http://127.0.0.1:38319/scim/v2/Groups/22eab78d-e900-40bb-9595-275bfd86c3b9"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"8a7b2d83-8d82-4525-adfe-26d08314f920"}]}'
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
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38319/scim/v2/Groups/22eab78d-e900-40bb-9595-275bfd86c3b9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"22eab78d-e900-40bb-9595-275bfd86c3b9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.888Z","lastModified":"2026-12-20T06:34:41.888Z","location":"http://127.0.0.1:38319/scim/v2/Groups/22eab78d-e900-40bb-9595-275bfd86c3b9"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"8a7b2d83-8d82-4525-adfe-26d08314f920"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"8a7b2d83-8d82-4525-adfe-26d08314f920"},{"value":"c6ee4986-5f98-403f-bade-497b14835bec"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38319/scim/v2/Groups/22eab78d-e900-40bb-9595-275bfd86c3b9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"22eab78d-e900-40bb-9595-275bfd86c3b9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.888Z","lastModified":"2026-12-20T06:34:42.019Z","location":"http://127.0.0.1:38319/scim/v2/Groups/22eab78d-e900-40bb-9595-275bfd86c3b9"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"8a7b2d83-8d82-4525-adfe-26d08314f920"},{"value":"8a7b2d83-8d82-4525-adfe-26d08314f920"},{"value":"c6ee4986-5f98-403f-bade-497b14835bec"}]}'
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
      - rfc.patch.add-existing-member
    url: http://127.0.0.1:38319/scim/v2/Groups/22eab78d-e900-40bb-9595-275bfd86c3b9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"22eab78d-e900-40bb-9595-275bfd86c3b9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.888Z","lastModified":"2026-12-20T06:34:42.019Z","location":"http://127.0.0.1:38319/scim/v2/Groups/22eab78d-e900-40bb-9595-275bfd86c3b9"},"displayName":"sp5mcwxnos59o-ops","members":[{"value":"8a7b2d83-8d82-4525-adfe-26d08314f920"},{"value":"8a7b2d83-8d82-4525-adfe-26d08314f920"},{"value":"c6ee4986-5f98-403f-bade-497b14835bec"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4tpqy8","emails":[{"primary":true,"type":"work","value":"sp5mcwx4tpqy8-ada@example.com"}],"externalId":"sp5mcwx4tpqy8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4tpqy8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f","externalId":"sp5mcwx4tpqy8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.824Z","lastModified":"2026-12-20T06:34:40.824Z","location":"http://127.0.0.1:38319/scim/v2/Users/01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"},"userName":"sp5mcwx4tpqy8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4tpqy8","active":true,"emails":[{"value":"sp5mcwx4tpqy8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2afb23e5-90e6-4794-aa44-86941287bbe9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.964Z","lastModified":"2026-12-20T06:34:40.964Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2afb23e5-90e6-4794-aa44-86941287bbe9"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"}]}'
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
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38319/scim/v2/Groups/2afb23e5-90e6-4794-aa44-86941287bbe9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2afb23e5-90e6-4794-aa44-86941287bbe9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.964Z","lastModified":"2026-12-20T06:34:40.964Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2afb23e5-90e6-4794-aa44-86941287bbe9"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38319/scim/v2/Groups/2afb23e5-90e6-4794-aa44-86941287bbe9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2afb23e5-90e6-4794-aa44-86941287bbe9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.964Z","lastModified":"2026-12-20T06:34:41.052Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2afb23e5-90e6-4794-aa44-86941287bbe9"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"},{"value":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"}]}'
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
      - rfc.patch.add-existing-member-keeps-timestamp
    url: http://127.0.0.1:38319/scim/v2/Groups/2afb23e5-90e6-4794-aa44-86941287bbe9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2afb23e5-90e6-4794-aa44-86941287bbe9","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.964Z","lastModified":"2026-12-20T06:34:41.052Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2afb23e5-90e6-4794-aa44-86941287bbe9"},"displayName":"sp5mcwx4tpqy8-ops","members":[{"value":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"},{"value":"01cd9b4c-c70c-44e9-adcd-39cc7ef13d8f"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ada@example.com"}],"externalId":"sp5mcwxaogixy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9b0270b8-ac03-4b26-a62d-6d92ffcc03b8","externalId":"sp5mcwxaogixy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.805Z","lastModified":"2026-12-20T06:34:41.805Z","location":"http://127.0.0.1:38319/scim/v2/Users/9b0270b8-ac03-4b26-a62d-6d92ffcc03b8"},"userName":"sp5mcwxaogixy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaogixy","emails":[{"primary":true,"type":"work","value":"sp5mcwxaogixy-ben@example.com"}],"externalId":"sp5mcwxaogixy-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaogixy-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af15b39f-4450-4f69-aef7-b1217a917b21","externalId":"sp5mcwxaogixy-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.830Z","lastModified":"2026-12-20T06:34:41.830Z","location":"http://127.0.0.1:38319/scim/v2/Users/af15b39f-4450-4f69-aef7-b1217a917b21"},"userName":"sp5mcwxaogixy-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaogixy","active":true,"emails":[{"value":"sp5mcwxaogixy-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxaogixy-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"444b5b31-9aea-4a22-b2ef-e057aa9ebf16","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.849Z","lastModified":"2026-12-20T06:34:41.849Z","location":"http://127.0.0.1:38319/scim/v2/Groups/444b5b31-9aea-4a22-b2ef-e057aa9ebf16"},"displayName":"sp5mcwxaogixy-ops"}'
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
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38319/scim/v2/Groups/444b5b31-9aea-4a22-b2ef-e057aa9ebf16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"444b5b31-9aea-4a22-b2ef-e057aa9ebf16","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.849Z","lastModified":"2026-12-20T06:34:41.849Z","location":"http://127.0.0.1:38319/scim/v2/Groups/444b5b31-9aea-4a22-b2ef-e057aa9ebf16"},"displayName":"sp5mcwxaogixy-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"$ref":"http://127.0.0.1:38319/scim/v2/Users/9b0270b8-ac03-4b26-a62d-6d92ffcc03b8","value":"9b0270b8-ac03-4b26-a62d-6d92ffcc03b8"},{"value":"af15b39f-4450-4f69-aef7-b1217a917b21"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38319/scim/v2/Groups/444b5b31-9aea-4a22-b2ef-e057aa9ebf16
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"444b5b31-9aea-4a22-b2ef-e057aa9ebf16","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.849Z","lastModified":"2026-12-20T06:34:42.015Z","location":"http://127.0.0.1:38319/scim/v2/Groups/444b5b31-9aea-4a22-b2ef-e057aa9ebf16"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"9b0270b8-ac03-4b26-a62d-6d92ffcc03b8","$ref":"http://127.0.0.1:38319/scim/v2/Users/9b0270b8-ac03-4b26-a62d-6d92ffcc03b8"},{"value":"af15b39f-4450-4f69-aef7-b1217a917b21"}]}'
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
      - rfc.patch.add-first-members
    url: http://127.0.0.1:38319/scim/v2/Groups/444b5b31-9aea-4a22-b2ef-e057aa9ebf16
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"444b5b31-9aea-4a22-b2ef-e057aa9ebf16","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.849Z","lastModified":"2026-12-20T06:34:42.015Z","location":"http://127.0.0.1:38319/scim/v2/Groups/444b5b31-9aea-4a22-b2ef-e057aa9ebf16"},"displayName":"sp5mcwxaogixy-ops","members":[{"value":"9b0270b8-ac03-4b26-a62d-6d92ffcc03b8","$ref":"http://127.0.0.1:38319/scim/v2/Users/9b0270b8-ac03-4b26-a62d-6d92ffcc03b8"},{"value":"af15b39f-4450-4f69-aef7-b1217a917b21"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ada@example.com"}],"externalId":"sp5mcwxjdlu5i-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83bc14df-99fb-48f0-91ec-950b470dc922","externalId":"sp5mcwxjdlu5i-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.804Z","lastModified":"2026-12-20T06:34:41.804Z","location":"http://127.0.0.1:38319/scim/v2/Users/83bc14df-99fb-48f0-91ec-950b470dc922"},"userName":"sp5mcwxjdlu5i-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxjdlu5i","emails":[{"primary":true,"type":"work","value":"sp5mcwxjdlu5i-ben@example.com"}],"externalId":"sp5mcwxjdlu5i-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjdlu5i-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a271448a-07cb-41e3-a3c7-696f9d53743d","externalId":"sp5mcwxjdlu5i-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.826Z","lastModified":"2026-12-20T06:34:41.826Z","location":"http://127.0.0.1:38319/scim/v2/Users/a271448a-07cb-41e3-a3c7-696f9d53743d"},"userName":"sp5mcwxjdlu5i-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxjdlu5i","active":true,"emails":[{"value":"sp5mcwxjdlu5i-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"83bc14df-99fb-48f0-91ec-950b470dc922"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1b26078-7725-42fb-9371-16ee597a86ac","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.886Z","lastModified":"2026-12-20T06:34:41.886Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d1b26078-7725-42fb-9371-16ee597a86ac"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"83bc14df-99fb-48f0-91ec-950b470dc922"}]}'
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
      - rfc.patch.add-member
    url: http://127.0.0.1:38319/scim/v2/Groups/d1b26078-7725-42fb-9371-16ee597a86ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1b26078-7725-42fb-9371-16ee597a86ac","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.886Z","lastModified":"2026-12-20T06:34:41.886Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d1b26078-7725-42fb-9371-16ee597a86ac"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"83bc14df-99fb-48f0-91ec-950b470dc922"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"a271448a-07cb-41e3-a3c7-696f9d53743d"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-member
    url: http://127.0.0.1:38319/scim/v2/Groups/d1b26078-7725-42fb-9371-16ee597a86ac
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1b26078-7725-42fb-9371-16ee597a86ac","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.886Z","lastModified":"2026-12-20T06:34:41.924Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d1b26078-7725-42fb-9371-16ee597a86ac"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"83bc14df-99fb-48f0-91ec-950b470dc922"},{"value":"a271448a-07cb-41e3-a3c7-696f9d53743d"}]}'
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
      - rfc.patch.add-member
    url: http://127.0.0.1:38319/scim/v2/Groups/d1b26078-7725-42fb-9371-16ee597a86ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1b26078-7725-42fb-9371-16ee597a86ac","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.886Z","lastModified":"2026-12-20T06:34:41.924Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d1b26078-7725-42fb-9371-16ee597a86ac"},"displayName":"sp5mcwxjdlu5i-ops","members":[{"value":"83bc14df-99fb-48f0-91ec-950b470dc922"},{"value":"a271448a-07cb-41e3-a3c7-696f9d53743d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd4 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd4@example.com"}],"externalId":"sp5mcwx5ttu81-crowd4-ext","name":{"familyName":"Quill","givenName":"Crowd4"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd4@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cd97669-a035-46c8-b978-bdf55d2bf60c","externalId":"sp5mcwx5ttu81-crowd4-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.828Z","lastModified":"2026-12-20T06:34:40.828Z","location":"http://127.0.0.1:38319/scim/v2/Users/9cd97669-a035-46c8-b978-bdf55d2bf60c"},"userName":"sp5mcwx5ttu81-crowd4@example.com","name":{"familyName":"Quill","givenName":"Crowd4"},"displayName":"Crowd4
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd4@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd3 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd3@example.com"}],"externalId":"sp5mcwx5ttu81-crowd3-ext","name":{"familyName":"Quill","givenName":"Crowd3"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd3@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01344a3b-d7d0-4536-b7e9-b0ec662d59d4","externalId":"sp5mcwx5ttu81-crowd3-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.902Z","lastModified":"2026-12-20T06:34:40.902Z","location":"http://127.0.0.1:38319/scim/v2/Users/01344a3b-d7d0-4536-b7e9-b0ec662d59d4"},"userName":"sp5mcwx5ttu81-crowd3@example.com","name":{"familyName":"Quill","givenName":"Crowd3"},"displayName":"Crowd3
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd3@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd1 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd1@example.com"}],"externalId":"sp5mcwx5ttu81-crowd1-ext","name":{"familyName":"Quill","givenName":"Crowd1"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd1@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7702ccb4-9965-4f46-a1ec-54830e247a2e","externalId":"sp5mcwx5ttu81-crowd1-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.897Z","lastModified":"2026-12-20T06:34:40.897Z","location":"http://127.0.0.1:38319/scim/v2/Users/7702ccb4-9965-4f46-a1ec-54830e247a2e"},"userName":"sp5mcwx5ttu81-crowd1@example.com","name":{"familyName":"Quill","givenName":"Crowd1"},"displayName":"Crowd1
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd1@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Crowd2 Quill sp5mcwx5ttu81","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ttu81-crowd2@example.com"}],"externalId":"sp5mcwx5ttu81-crowd2-ext","name":{"familyName":"Quill","givenName":"Crowd2"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ttu81-crowd2@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"502764a4-2d4b-477c-85e9-0047c6f72a87","externalId":"sp5mcwx5ttu81-crowd2-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.900Z","lastModified":"2026-12-20T06:34:40.900Z","location":"http://127.0.0.1:38319/scim/v2/Users/502764a4-2d4b-477c-85e9-0047c6f72a87"},"userName":"sp5mcwx5ttu81-crowd2@example.com","name":{"familyName":"Quill","givenName":"Crowd2"},"displayName":"Crowd2
      Quill sp5mcwx5ttu81","active":true,"emails":[{"value":"sp5mcwx5ttu81-crowd2@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5ttu81-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"60738b5d-c56c-4b28-a658-3dec9356a119","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.951Z","lastModified":"2026-12-20T06:34:40.951Z","location":"http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119"},"displayName":"sp5mcwx5ttu81-ops"}'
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
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"60738b5d-c56c-4b28-a658-3dec9356a119","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.951Z","lastModified":"2026-12-20T06:34:40.951Z","location":"http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119"},"displayName":"sp5mcwx5ttu81-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"9cd97669-a035-46c8-b978-bdf55d2bf60c"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"60738b5d-c56c-4b28-a658-3dec9356a119","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.951Z","lastModified":"2026-12-20T06:34:41.058Z","location":"http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"9cd97669-a035-46c8-b978-bdf55d2bf60c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"7702ccb4-9965-4f46-a1ec-54830e247a2e"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"60738b5d-c56c-4b28-a658-3dec9356a119","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.951Z","lastModified":"2026-12-20T06:34:41.065Z","location":"http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"9cd97669-a035-46c8-b978-bdf55d2bf60c"},{"value":"7702ccb4-9965-4f46-a1ec-54830e247a2e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"502764a4-2d4b-477c-85e9-0047c6f72a87"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"60738b5d-c56c-4b28-a658-3dec9356a119","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.951Z","lastModified":"2026-12-20T06:34:41.386Z","location":"http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"9cd97669-a035-46c8-b978-bdf55d2bf60c"},{"value":"7702ccb4-9965-4f46-a1ec-54830e247a2e"},{"value":"01344a3b-d7d0-4536-b7e9-b0ec662d59d4"},{"value":"502764a4-2d4b-477c-85e9-0047c6f72a87"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"01344a3b-d7d0-4536-b7e9-b0ec662d59d4"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"60738b5d-c56c-4b28-a658-3dec9356a119","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.951Z","lastModified":"2026-12-20T06:34:41.384Z","location":"http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"9cd97669-a035-46c8-b978-bdf55d2bf60c"},{"value":"7702ccb4-9965-4f46-a1ec-54830e247a2e"},{"value":"01344a3b-d7d0-4536-b7e9-b0ec662d59d4"}]}'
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
      - rfc.patch.add-members-in-parallel
    url: http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"60738b5d-c56c-4b28-a658-3dec9356a119","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.951Z","lastModified":"2026-12-20T06:34:41.386Z","location":"http://127.0.0.1:38319/scim/v2/Groups/60738b5d-c56c-4b28-a658-3dec9356a119"},"displayName":"sp5mcwx5ttu81-ops","members":[{"value":"9cd97669-a035-46c8-b978-bdf55d2bf60c"},{"value":"7702ccb4-9965-4f46-a1ec-54830e247a2e"},{"value":"01344a3b-d7d0-4536-b7e9-b0ec662d59d4"},{"value":"502764a4-2d4b-477c-85e9-0047c6f72a87"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ada@example.com"}],"externalId":"sp5mcwx9aezp5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67b8a6cd-5239-447b-a41e-647234e72758","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.624Z","lastModified":"2026-12-20T06:34:39.624Z","location":"http://127.0.0.1:38319/scim/v2/Users/67b8a6cd-5239-447b-a41e-647234e72758"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9aezp5","emails":[{"primary":true,"type":"work","value":"sp5mcwx9aezp5-ben@example.com"}],"externalId":"sp5mcwx9aezp5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9aezp5-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c24e6d64-1a9f-4534-b872-444325108d5e","externalId":"sp5mcwx9aezp5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.702Z","lastModified":"2026-12-20T06:34:39.702Z","location":"http://127.0.0.1:38319/scim/v2/Users/c24e6d64-1a9f-4534-b872-444325108d5e"},"userName":"sp5mcwx9aezp5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"67b8a6cd-5239-447b-a41e-647234e72758"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3eb959e2-a403-49c4-bfeb-34f8394f9c07","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.835Z","lastModified":"2026-12-20T06:34:39.835Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3eb959e2-a403-49c4-bfeb-34f8394f9c07"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"67b8a6cd-5239-447b-a41e-647234e72758"}]}'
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
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38319/scim/v2/Groups/3eb959e2-a403-49c4-bfeb-34f8394f9c07
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3eb959e2-a403-49c4-bfeb-34f8394f9c07","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.835Z","lastModified":"2026-12-20T06:34:39.835Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3eb959e2-a403-49c4-bfeb-34f8394f9c07"},"displayName":"sp5mcwx9aezp5-ops","members":[{"value":"67b8a6cd-5239-447b-a41e-647234e72758"}]}'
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
      - rfc.patch.groups-follow-members
    url: http://127.0.0.1:38319/scim/v2/Users/67b8a6cd-5239-447b-a41e-647234e72758
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67b8a6cd-5239-447b-a41e-647234e72758","externalId":"sp5mcwx9aezp5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.624Z","lastModified":"2026-12-20T06:34:39.624Z","location":"http://127.0.0.1:38319/scim/v2/Users/67b8a6cd-5239-447b-a41e-647234e72758"},"userName":"sp5mcwx9aezp5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9aezp5","active":true,"emails":[{"value":"sp5mcwx9aezp5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ada@example.com"}],"externalId":"sp5mcwxebomw0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ec5bec56-f4ec-4d99-b1b3-abb7b5254092","externalId":"sp5mcwxebomw0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.846Z","lastModified":"2026-12-20T06:34:44.846Z","location":"http://127.0.0.1:38319/scim/v2/Users/ec5bec56-f4ec-4d99-b1b3-abb7b5254092"},"userName":"sp5mcwxebomw0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxebomw0","emails":[{"primary":true,"type":"work","value":"sp5mcwxebomw0-ben@example.com"}],"externalId":"sp5mcwxebomw0-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxebomw0-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa2fa084-1840-44ad-8315-05b747b439f0","externalId":"sp5mcwxebomw0-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.896Z","lastModified":"2026-12-20T06:34:44.896Z","location":"http://127.0.0.1:38319/scim/v2/Users/fa2fa084-1840-44ad-8315-05b747b439f0"},"userName":"sp5mcwxebomw0-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxebomw0","active":true,"emails":[{"value":"sp5mcwxebomw0-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxebomw0-ops","members":[{"value":"ec5bec56-f4ec-4d99-b1b3-abb7b5254092"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66da83c2-db4e-4826-ad43-9827c50067b2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:45.055Z","lastModified":"2026-12-20T06:34:45.055Z","location":"http://127.0.0.1:38319/scim/v2/Groups/66da83c2-db4e-4826-ad43-9827c50067b2"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"ec5bec56-f4ec-4d99-b1b3-abb7b5254092"}]}'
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
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38319/scim/v2/Groups/66da83c2-db4e-4826-ad43-9827c50067b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66da83c2-db4e-4826-ad43-9827c50067b2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:45.055Z","lastModified":"2026-12-20T06:34:45.055Z","location":"http://127.0.0.1:38319/scim/v2/Groups/66da83c2-db4e-4826-ad43-9827c50067b2"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"ec5bec56-f4ec-4d99-b1b3-abb7b5254092"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members[value
      eq \"ec5bec56-f4ec-4d99-b1b3-abb7b5254092\"].value","value":"fa2fa084-1840-44ad-8315-05b747b439f0"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38319/scim/v2/Groups/66da83c2-db4e-4826-ad43-9827c50067b2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''members[value eq \"ec5bec56-f4ec-4d99-b1b3-abb7b5254092\"].value'' does not
      match any values for ''replace'' op of operation 1 in PatchOp request body"}'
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
      - rfc.patch.member-is-immutable
    url: http://127.0.0.1:38319/scim/v2/Groups/66da83c2-db4e-4826-ad43-9827c50067b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66da83c2-db4e-4826-ad43-9827c50067b2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:45.055Z","lastModified":"2026-12-20T06:34:45.055Z","location":"http://127.0.0.1:38319/scim/v2/Groups/66da83c2-db4e-4826-ad43-9827c50067b2"},"displayName":"sp5mcwxebomw0-ops","members":[{"value":"ec5bec56-f4ec-4d99-b1b3-abb7b5254092"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ada@example.com"}],"externalId":"sp5mcwx9lgg8x-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"565042fd-e395-4ea6-bdee-39180fe4f817","externalId":"sp5mcwx9lgg8x-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.637Z","lastModified":"2026-12-20T06:34:39.637Z","location":"http://127.0.0.1:38319/scim/v2/Users/565042fd-e395-4ea6-bdee-39180fe4f817"},"userName":"sp5mcwx9lgg8x-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx9lgg8x","emails":[{"primary":true,"type":"work","value":"sp5mcwx9lgg8x-ben@example.com"}],"externalId":"sp5mcwx9lgg8x-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9lgg8x-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b787ea8-0310-48cd-8943-dbea95169810","externalId":"sp5mcwx9lgg8x-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.707Z","lastModified":"2026-12-20T06:34:39.707Z","location":"http://127.0.0.1:38319/scim/v2/Users/1b787ea8-0310-48cd-8943-dbea95169810"},"userName":"sp5mcwx9lgg8x-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx9lgg8x","active":true,"emails":[{"value":"sp5mcwx9lgg8x-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"565042fd-e395-4ea6-bdee-39180fe4f817"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fddc09a9-1f53-4445-892c-bab0f5e65712","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.858Z","lastModified":"2026-12-20T06:34:39.858Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"565042fd-e395-4ea6-bdee-39180fe4f817"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fddc09a9-1f53-4445-892c-bab0f5e65712","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.858Z","lastModified":"2026-12-20T06:34:39.858Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"565042fd-e395-4ea6-bdee-39180fe4f817"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"members":[{"value":"1b787ea8-0310-48cd-8943-dbea95169810"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fddc09a9-1f53-4445-892c-bab0f5e65712","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.858Z","lastModified":"2026-12-20T06:34:39.948Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"565042fd-e395-4ea6-bdee-39180fe4f817"},{"value":"1b787ea8-0310-48cd-8943-dbea95169810"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fddc09a9-1f53-4445-892c-bab0f5e65712","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.858Z","lastModified":"2026-12-20T06:34:39.948Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"565042fd-e395-4ea6-bdee-39180fe4f817"},{"value":"1b787ea8-0310-48cd-8943-dbea95169810"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"members":[{"value":"1b787ea8-0310-48cd-8943-dbea95169810"}]}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fddc09a9-1f53-4445-892c-bab0f5e65712","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.858Z","lastModified":"2026-12-20T06:34:40.009Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"565042fd-e395-4ea6-bdee-39180fe4f817"},{"value":"1b787ea8-0310-48cd-8943-dbea95169810"},{"value":"1b787ea8-0310-48cd-8943-dbea95169810"}]}'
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
      - rfc.patch.members-without-path
    url: http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fddc09a9-1f53-4445-892c-bab0f5e65712","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.858Z","lastModified":"2026-12-20T06:34:40.009Z","location":"http://127.0.0.1:38319/scim/v2/Groups/fddc09a9-1f53-4445-892c-bab0f5e65712"},"displayName":"sp5mcwx9lgg8x-ops","members":[{"value":"565042fd-e395-4ea6-bdee-39180fe4f817"},{"value":"1b787ea8-0310-48cd-8943-dbea95169810"},{"value":"1b787ea8-0310-48cd-8943-dbea95169810"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ada@example.com"}],"externalId":"sp5mcwxyw4vkh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b411a3a3-02f8-4505-9a4d-413b94cb9129","externalId":"sp5mcwxyw4vkh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.569Z","lastModified":"2026-12-20T06:34:39.569Z","location":"http://127.0.0.1:38319/scim/v2/Users/b411a3a3-02f8-4505-9a4d-413b94cb9129"},"userName":"sp5mcwxyw4vkh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxyw4vkh","emails":[{"primary":true,"type":"work","value":"sp5mcwxyw4vkh-ben@example.com"}],"externalId":"sp5mcwxyw4vkh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyw4vkh-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52d85b56-ca12-462d-acc2-6cd41d2d42d2","externalId":"sp5mcwxyw4vkh-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.619Z","lastModified":"2026-12-20T06:34:39.619Z","location":"http://127.0.0.1:38319/scim/v2/Users/52d85b56-ca12-462d-acc2-6cd41d2d42d2"},"userName":"sp5mcwxyw4vkh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxyw4vkh","active":true,"emails":[{"value":"sp5mcwxyw4vkh-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b411a3a3-02f8-4505-9a4d-413b94cb9129"},{"value":"52d85b56-ca12-462d-acc2-6cd41d2d42d2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9c0f7023-f183-4da0-aa7f-db8e4f09470c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.823Z","lastModified":"2026-12-20T06:34:39.823Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b411a3a3-02f8-4505-9a4d-413b94cb9129"},{"value":"52d85b56-ca12-462d-acc2-6cd41d2d42d2"}]}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9c0f7023-f183-4da0-aa7f-db8e4f09470c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.823Z","lastModified":"2026-12-20T06:34:39.823Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"b411a3a3-02f8-4505-9a4d-413b94cb9129"},{"value":"52d85b56-ca12-462d-acc2-6cd41d2d42d2"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"},{"op":"add","path":"members","value":[{"value":"52d85b56-ca12-462d-acc2-6cd41d2d42d2"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9c0f7023-f183-4da0-aa7f-db8e4f09470c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.823Z","lastModified":"2026-12-20T06:34:39.876Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"52d85b56-ca12-462d-acc2-6cd41d2d42d2"}]}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9c0f7023-f183-4da0-aa7f-db8e4f09470c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.823Z","lastModified":"2026-12-20T06:34:39.876Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c"},"displayName":"sp5mcwxyw4vkh-ops","members":[{"value":"52d85b56-ca12-462d-acc2-6cd41d2d42d2"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9c0f7023-f183-4da0-aa7f-db8e4f09470c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.823Z","lastModified":"2026-12-20T06:34:39.942Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c"},"displayName":"sp5mcwxyw4vkh-ops"}'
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
      - rfc.patch.remove-all-members
    url: http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9c0f7023-f183-4da0-aa7f-db8e4f09470c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.823Z","lastModified":"2026-12-20T06:34:39.942Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9c0f7023-f183-4da0-aa7f-db8e4f09470c"},"displayName":"sp5mcwxyw4vkh-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxo1pau5-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0261e525-22d1-4603-8df5-4c9492dd860d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.845Z","lastModified":"2026-12-20T06:34:44.845Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0261e525-22d1-4603-8df5-4c9492dd860d"},"displayName":"sp5mcwxo1pau5-ops"}'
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
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:38319/scim/v2/Groups/0261e525-22d1-4603-8df5-4c9492dd860d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0261e525-22d1-4603-8df5-4c9492dd860d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.845Z","lastModified":"2026-12-20T06:34:44.845Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0261e525-22d1-4603-8df5-4c9492dd860d"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"displayName"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:38319/scim/v2/Groups/0261e525-22d1-4603-8df5-4c9492dd860d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Required
      attribute ''displayName'' is missing for ''remove'' op of operation 1 in PatchOp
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
      - rfc.patch.remove-group-name
    url: http://127.0.0.1:38319/scim/v2/Groups/0261e525-22d1-4603-8df5-4c9492dd860d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0261e525-22d1-4603-8df5-4c9492dd860d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.845Z","lastModified":"2026-12-20T06:34:44.845Z","location":"http://127.0.0.1:38319/scim/v2/Groups/0261e525-22d1-4603-8df5-4c9492dd860d"},"displayName":"sp5mcwxo1pau5-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq6c5bz","emails":[{"primary":true,"type":"work","value":"sp5mcwxq6c5bz-ada@example.com"}],"externalId":"sp5mcwxq6c5bz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq6c5bz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73e072b4-16dd-48b2-aa32-3db5cafadfc1","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.566Z","lastModified":"2026-12-20T06:34:39.566Z","location":"http://127.0.0.1:38319/scim/v2/Users/73e072b4-16dd-48b2-aa32-3db5cafadfc1"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"73e072b4-16dd-48b2-aa32-3db5cafadfc1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ffeacd14-497e-4b58-84cd-c32286156270","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.666Z","lastModified":"2026-12-20T06:34:39.666Z","location":"http://127.0.0.1:38319/scim/v2/Groups/ffeacd14-497e-4b58-84cd-c32286156270"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"73e072b4-16dd-48b2-aa32-3db5cafadfc1"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Groups/ffeacd14-497e-4b58-84cd-c32286156270
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ffeacd14-497e-4b58-84cd-c32286156270","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.666Z","lastModified":"2026-12-20T06:34:39.666Z","location":"http://127.0.0.1:38319/scim/v2/Groups/ffeacd14-497e-4b58-84cd-c32286156270"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"73e072b4-16dd-48b2-aa32-3db5cafadfc1"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"73e072b4-16dd-48b2-aa32-3db5cafadfc1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1b29166-9c92-42dd-8f1c-88e12466ee14","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.806Z","lastModified":"2026-12-20T06:34:39.806Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d1b29166-9c92-42dd-8f1c-88e12466ee14"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"73e072b4-16dd-48b2-aa32-3db5cafadfc1"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Groups/d1b29166-9c92-42dd-8f1c-88e12466ee14
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1b29166-9c92-42dd-8f1c-88e12466ee14","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.806Z","lastModified":"2026-12-20T06:34:39.806Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d1b29166-9c92-42dd-8f1c-88e12466ee14"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"73e072b4-16dd-48b2-aa32-3db5cafadfc1"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"73e072b4-16dd-48b2-aa32-3db5cafadfc1\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Groups/ffeacd14-497e-4b58-84cd-c32286156270
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ffeacd14-497e-4b58-84cd-c32286156270","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.666Z","lastModified":"2026-12-20T06:34:39.869Z","location":"http://127.0.0.1:38319/scim/v2/Groups/ffeacd14-497e-4b58-84cd-c32286156270"},"displayName":"sp5mcwxq6c5bz-ops"}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Groups/ffeacd14-497e-4b58-84cd-c32286156270
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ffeacd14-497e-4b58-84cd-c32286156270","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.666Z","lastModified":"2026-12-20T06:34:39.869Z","location":"http://127.0.0.1:38319/scim/v2/Groups/ffeacd14-497e-4b58-84cd-c32286156270"},"displayName":"sp5mcwxq6c5bz-ops"}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Groups/d1b29166-9c92-42dd-8f1c-88e12466ee14
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d1b29166-9c92-42dd-8f1c-88e12466ee14","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.806Z","lastModified":"2026-12-20T06:34:39.806Z","location":"http://127.0.0.1:38319/scim/v2/Groups/d1b29166-9c92-42dd-8f1c-88e12466ee14"},"displayName":"sp5mcwxq6c5bz-dev","members":[{"value":"73e072b4-16dd-48b2-aa32-3db5cafadfc1"}]}'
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
      - rfc.patch.remove-last-member
    url: http://127.0.0.1:38319/scim/v2/Users/73e072b4-16dd-48b2-aa32-3db5cafadfc1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73e072b4-16dd-48b2-aa32-3db5cafadfc1","externalId":"sp5mcwxq6c5bz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.566Z","lastModified":"2026-12-20T06:34:39.566Z","location":"http://127.0.0.1:38319/scim/v2/Users/73e072b4-16dd-48b2-aa32-3db5cafadfc1"},"userName":"sp5mcwxq6c5bz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq6c5bz","active":true,"emails":[{"value":"sp5mcwxq6c5bz-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ada@example.com"}],"externalId":"sp5mcwx1q849f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"accde455-ced8-4650-b91d-5bd30b876b84","externalId":"sp5mcwx1q849f-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.829Z","lastModified":"2026-12-20T06:34:40.829Z","location":"http://127.0.0.1:38319/scim/v2/Users/accde455-ced8-4650-b91d-5bd30b876b84"},"userName":"sp5mcwx1q849f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1q849f","emails":[{"primary":true,"type":"work","value":"sp5mcwx1q849f-ben@example.com"}],"externalId":"sp5mcwx1q849f-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1q849f-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2afbb31-8510-4989-93e7-24bad8dde9f9","externalId":"sp5mcwx1q849f-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.937Z","lastModified":"2026-12-20T06:34:40.937Z","location":"http://127.0.0.1:38319/scim/v2/Users/b2afbb31-8510-4989-93e7-24bad8dde9f9"},"userName":"sp5mcwx1q849f-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1q849f","active":true,"emails":[{"value":"sp5mcwx1q849f-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1q849f-ops","members":[{"value":"accde455-ced8-4650-b91d-5bd30b876b84"},{"value":"b2afbb31-8510-4989-93e7-24bad8dde9f9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e50ff39-0719-42e2-8ff9-de22f06ee6fe","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.047Z","lastModified":"2026-12-20T06:34:41.047Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2e50ff39-0719-42e2-8ff9-de22f06ee6fe"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"accde455-ced8-4650-b91d-5bd30b876b84"},{"value":"b2afbb31-8510-4989-93e7-24bad8dde9f9"}]}'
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
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38319/scim/v2/Groups/2e50ff39-0719-42e2-8ff9-de22f06ee6fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e50ff39-0719-42e2-8ff9-de22f06ee6fe","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.047Z","lastModified":"2026-12-20T06:34:41.047Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2e50ff39-0719-42e2-8ff9-de22f06ee6fe"},"displayName":"sp5mcwx1q849f-ops","members":[{"value":"accde455-ced8-4650-b91d-5bd30b876b84"},{"value":"b2afbb31-8510-4989-93e7-24bad8dde9f9"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"accde455-ced8-4650-b91d-5bd30b876b84\" or value eq \"b2afbb31-8510-4989-93e7-24bad8dde9f9\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38319/scim/v2/Groups/2e50ff39-0719-42e2-8ff9-de22f06ee6fe
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e50ff39-0719-42e2-8ff9-de22f06ee6fe","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.047Z","lastModified":"2026-12-20T06:34:41.518Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2e50ff39-0719-42e2-8ff9-de22f06ee6fe"},"displayName":"sp5mcwx1q849f-ops"}'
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
      - rfc.patch.remove-members-by-or
    url: http://127.0.0.1:38319/scim/v2/Groups/2e50ff39-0719-42e2-8ff9-de22f06ee6fe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e50ff39-0719-42e2-8ff9-de22f06ee6fe","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.047Z","lastModified":"2026-12-20T06:34:41.518Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2e50ff39-0719-42e2-8ff9-de22f06ee6fe"},"displayName":"sp5mcwx1q849f-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx187f9b","emails":[{"primary":true,"type":"work","value":"sp5mcwx187f9b-ada@example.com"}],"externalId":"sp5mcwx187f9b-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx187f9b-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7e3fb78-8c43-4cf5-9c5f-12f393b9d73d","externalId":"sp5mcwx187f9b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.838Z","lastModified":"2026-12-20T06:34:44.838Z","location":"http://127.0.0.1:38319/scim/v2/Users/e7e3fb78-8c43-4cf5-9c5f-12f393b9d73d"},"userName":"sp5mcwx187f9b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx187f9b","active":true,"emails":[{"value":"sp5mcwx187f9b-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx187f9b-ops","members":[{"value":"e7e3fb78-8c43-4cf5-9c5f-12f393b9d73d"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bece062a-6441-482e-b124-fcd3e3f5a4a1","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.901Z","lastModified":"2026-12-20T06:34:44.901Z","location":"http://127.0.0.1:38319/scim/v2/Groups/bece062a-6441-482e-b124-fcd3e3f5a4a1"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"e7e3fb78-8c43-4cf5-9c5f-12f393b9d73d"}]}'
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
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38319/scim/v2/Groups/bece062a-6441-482e-b124-fcd3e3f5a4a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bece062a-6441-482e-b124-fcd3e3f5a4a1","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.901Z","lastModified":"2026-12-20T06:34:44.901Z","location":"http://127.0.0.1:38319/scim/v2/Groups/bece062a-6441-482e-b124-fcd3e3f5a4a1"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"e7e3fb78-8c43-4cf5-9c5f-12f393b9d73d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"2beb8af6-f0fe-4000-8000-39bd2ad4dd1d\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38319/scim/v2/Groups/bece062a-6441-482e-b124-fcd3e3f5a4a1
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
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
      - rfc.patch.remove-non-member
    url: http://127.0.0.1:38319/scim/v2/Groups/bece062a-6441-482e-b124-fcd3e3f5a4a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"bece062a-6441-482e-b124-fcd3e3f5a4a1","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.901Z","lastModified":"2026-12-20T06:34:45.013Z","location":"http://127.0.0.1:38319/scim/v2/Groups/bece062a-6441-482e-b124-fcd3e3f5a4a1"},"displayName":"sp5mcwx187f9b-ops","members":[{"value":"e7e3fb78-8c43-4cf5-9c5f-12f393b9d73d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxak6kuj","emails":[{"primary":true,"type":"work","value":"sp5mcwxak6kuj-ada@example.com"}],"externalId":"sp5mcwxak6kuj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxak6kuj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b27594b-5d06-42dc-a783-630ce6d63c63","externalId":"sp5mcwxak6kuj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.839Z","lastModified":"2026-12-20T06:34:44.839Z","location":"http://127.0.0.1:38319/scim/v2/Users/2b27594b-5d06-42dc-a783-630ce6d63c63"},"userName":"sp5mcwxak6kuj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxak6kuj","active":true,"emails":[{"value":"sp5mcwxak6kuj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxak6kuj-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"95229500-ee21-4de6-b14c-28d59c9eba34","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.857Z","lastModified":"2026-12-20T06:34:44.857Z","location":"http://127.0.0.1:38319/scim/v2/Groups/95229500-ee21-4de6-b14c-28d59c9eba34"},"displayName":"sp5mcwxak6kuj-ops"}'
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
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:38319/scim/v2/Groups/95229500-ee21-4de6-b14c-28d59c9eba34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"95229500-ee21-4de6-b14c-28d59c9eba34","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.857Z","lastModified":"2026-12-20T06:34:44.857Z","location":"http://127.0.0.1:38319/scim/v2/Groups/95229500-ee21-4de6-b14c-28d59c9eba34"},"displayName":"sp5mcwxak6kuj-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"2b27594b-5d06-42dc-a783-630ce6d63c63\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-non-member-status
    url: http://127.0.0.1:38319/scim/v2/Groups/95229500-ee21-4de6-b14c-28d59c9eba34
    method: PATCH
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ada@example.com"}],"externalId":"sp5mcwx0phoud-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3297fe38-5325-429b-9045-2130ac575c67","externalId":"sp5mcwx0phoud-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.811Z","lastModified":"2026-12-20T06:34:41.811Z","location":"http://127.0.0.1:38319/scim/v2/Users/3297fe38-5325-429b-9045-2130ac575c67"},"userName":"sp5mcwx0phoud-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0phoud","emails":[{"primary":true,"type":"work","value":"sp5mcwx0phoud-ben@example.com"}],"externalId":"sp5mcwx0phoud-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0phoud-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"577ed8f1-e835-4679-9781-9d2dd9c126da","externalId":"sp5mcwx0phoud-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.836Z","lastModified":"2026-12-20T06:34:41.836Z","location":"http://127.0.0.1:38319/scim/v2/Users/577ed8f1-e835-4679-9781-9d2dd9c126da"},"userName":"sp5mcwx0phoud-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0phoud","active":true,"emails":[{"value":"sp5mcwx0phoud-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx0phoud-ops","members":[{"value":"3297fe38-5325-429b-9045-2130ac575c67"},{"value":"577ed8f1-e835-4679-9781-9d2dd9c126da"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cf5040f-38d0-44d7-b0eb-befa7eea8c1a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.921Z","lastModified":"2026-12-20T06:34:41.921Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9cf5040f-38d0-44d7-b0eb-befa7eea8c1a"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"3297fe38-5325-429b-9045-2130ac575c67"},{"value":"577ed8f1-e835-4679-9781-9d2dd9c126da"}]}'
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
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38319/scim/v2/Groups/9cf5040f-38d0-44d7-b0eb-befa7eea8c1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cf5040f-38d0-44d7-b0eb-befa7eea8c1a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.921Z","lastModified":"2026-12-20T06:34:41.921Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9cf5040f-38d0-44d7-b0eb-befa7eea8c1a"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"3297fe38-5325-429b-9045-2130ac575c67"},{"value":"577ed8f1-e835-4679-9781-9d2dd9c126da"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"members[value
      eq \"3297fe38-5325-429b-9045-2130ac575c67\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38319/scim/v2/Groups/9cf5040f-38d0-44d7-b0eb-befa7eea8c1a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cf5040f-38d0-44d7-b0eb-befa7eea8c1a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.921Z","lastModified":"2026-12-20T06:34:42.070Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9cf5040f-38d0-44d7-b0eb-befa7eea8c1a"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"577ed8f1-e835-4679-9781-9d2dd9c126da"}]}'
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
      - rfc.patch.remove-one-member
    url: http://127.0.0.1:38319/scim/v2/Groups/9cf5040f-38d0-44d7-b0eb-befa7eea8c1a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9cf5040f-38d0-44d7-b0eb-befa7eea8c1a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.921Z","lastModified":"2026-12-20T06:34:42.070Z","location":"http://127.0.0.1:38319/scim/v2/Groups/9cf5040f-38d0-44d7-b0eb-befa7eea8c1a"},"displayName":"sp5mcwx0phoud-ops","members":[{"value":"577ed8f1-e835-4679-9781-9d2dd9c126da"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9wlsgy","emails":[{"primary":true,"type":"work","value":"sp5mcwx9wlsgy-ada@example.com"}],"externalId":"sp5mcwx9wlsgy-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9wlsgy-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"22587362-7acb-4ea2-a3c3-d6ba32a6317c","externalId":"sp5mcwx9wlsgy-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.621Z","lastModified":"2026-12-20T06:34:39.621Z","location":"http://127.0.0.1:38319/scim/v2/Users/22587362-7acb-4ea2-a3c3-d6ba32a6317c"},"userName":"sp5mcwx9wlsgy-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9wlsgy","active":true,"emails":[{"value":"sp5mcwx9wlsgy-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"22587362-7acb-4ea2-a3c3-d6ba32a6317c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68a822b2-a237-448a-bf86-677a286e7e39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.770Z","lastModified":"2026-12-20T06:34:39.770Z","location":"http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"22587362-7acb-4ea2-a3c3-d6ba32a6317c"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68a822b2-a237-448a-bf86-677a286e7e39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.770Z","lastModified":"2026-12-20T06:34:39.770Z","location":"http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39"},"displayName":"sp5mcwx9wlsgy-ops","members":[{"value":"22587362-7acb-4ea2-a3c3-d6ba32a6317c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwx9wlsgy-support"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68a822b2-a237-448a-bf86-677a286e7e39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.770Z","lastModified":"2026-12-20T06:34:39.850Z","location":"http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"22587362-7acb-4ea2-a3c3-d6ba32a6317c"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68a822b2-a237-448a-bf86-677a286e7e39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.770Z","lastModified":"2026-12-20T06:34:39.850Z","location":"http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39"},"displayName":"sp5mcwx9wlsgy-support","members":[{"value":"22587362-7acb-4ea2-a3c3-d6ba32a6317c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"displayName":"sp5mcwx9wlsgy-service"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.rename-group
    url: http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68a822b2-a237-448a-bf86-677a286e7e39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.770Z","lastModified":"2026-12-20T06:34:39.919Z","location":"http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"22587362-7acb-4ea2-a3c3-d6ba32a6317c"}]}'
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
      - rfc.patch.rename-group
    url: http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"68a822b2-a237-448a-bf86-677a286e7e39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.770Z","lastModified":"2026-12-20T06:34:39.919Z","location":"http://127.0.0.1:38319/scim/v2/Groups/68a822b2-a237-448a-bf86-677a286e7e39"},"displayName":"sp5mcwx9wlsgy-service","members":[{"value":"22587362-7acb-4ea2-a3c3-d6ba32a6317c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ada@example.com"}],"externalId":"sp5mcwxuzujpj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"39534622-13d5-43fa-a0a3-665e9ebddb98","externalId":"sp5mcwxuzujpj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.572Z","lastModified":"2026-12-20T06:34:39.572Z","location":"http://127.0.0.1:38319/scim/v2/Users/39534622-13d5-43fa-a0a3-665e9ebddb98"},"userName":"sp5mcwxuzujpj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-ben@example.com"}],"externalId":"sp5mcwxuzujpj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d7ad4ea-6327-469b-bed3-fc6444a44927","externalId":"sp5mcwxuzujpj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.622Z","lastModified":"2026-12-20T06:34:39.622Z","location":"http://127.0.0.1:38319/scim/v2/Users/0d7ad4ea-6327-469b-bed3-fc6444a44927"},"userName":"sp5mcwxuzujpj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxuzujpj","emails":[{"primary":true,"type":"work","value":"sp5mcwxuzujpj-cy@example.com"}],"externalId":"sp5mcwxuzujpj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuzujpj-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"661338a6-65d1-47b0-ae1b-aabd79bb4235","externalId":"sp5mcwxuzujpj-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.696Z","lastModified":"2026-12-20T06:34:39.696Z","location":"http://127.0.0.1:38319/scim/v2/Users/661338a6-65d1-47b0-ae1b-aabd79bb4235"},"userName":"sp5mcwxuzujpj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxuzujpj","active":true,"emails":[{"value":"sp5mcwxuzujpj-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"39534622-13d5-43fa-a0a3-665e9ebddb98"},{"value":"0d7ad4ea-6327-469b-bed3-fc6444a44927"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.853Z","lastModified":"2026-12-20T06:34:39.853Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"39534622-13d5-43fa-a0a3-665e9ebddb98"},{"value":"0d7ad4ea-6327-469b-bed3-fc6444a44927"}]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.853Z","lastModified":"2026-12-20T06:34:39.853Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"39534622-13d5-43fa-a0a3-665e9ebddb98"},{"value":"0d7ad4ea-6327-469b-bed3-fc6444a44927"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[{"value":"0d7ad4ea-6327-469b-bed3-fc6444a44927"},{"value":"661338a6-65d1-47b0-ae1b-aabd79bb4235"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.853Z","lastModified":"2026-12-20T06:34:39.941Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"0d7ad4ea-6327-469b-bed3-fc6444a44927"},{"value":"661338a6-65d1-47b0-ae1b-aabd79bb4235"}]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.853Z","lastModified":"2026-12-20T06:34:39.941Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749"},"displayName":"sp5mcwxuzujpj-ops","members":[{"value":"0d7ad4ea-6327-469b-bed3-fc6444a44927"},{"value":"661338a6-65d1-47b0-ae1b-aabd79bb4235"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"members","value":[]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.853Z","lastModified":"2026-12-20T06:34:39.985Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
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
      - rfc.patch.replace-members
    url: http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.853Z","lastModified":"2026-12-20T06:34:39.985Z","location":"http://127.0.0.1:38319/scim/v2/Groups/2d5e7e91-1f8a-4b6f-99f4-f70fb40f8749"},"displayName":"sp5mcwxuzujpj-ops","members":[]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx7qvz2","emails":[{"primary":true,"type":"work","value":"sp5mcwxx7qvz2-ada@example.com"}],"externalId":"sp5mcwxx7qvz2-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx7qvz2-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9567163-dcbc-49d8-9e84-2e3a1aae01d2","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.816Z","lastModified":"2026-12-20T06:34:41.816Z","location":"http://127.0.0.1:38319/scim/v2/Users/a9567163-dcbc-49d8-9e84-2e3a1aae01d2"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"a9567163-dcbc-49d8-9e84-2e3a1aae01d2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66a2691f-1a2b-4ca9-95ff-18e93ce106ba","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.874Z","lastModified":"2026-12-20T06:34:41.874Z","location":"http://127.0.0.1:38319/scim/v2/Groups/66a2691f-1a2b-4ca9-95ff-18e93ce106ba"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"a9567163-dcbc-49d8-9e84-2e3a1aae01d2"}]}'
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
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Groups/66a2691f-1a2b-4ca9-95ff-18e93ce106ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66a2691f-1a2b-4ca9-95ff-18e93ce106ba","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.874Z","lastModified":"2026-12-20T06:34:41.874Z","location":"http://127.0.0.1:38319/scim/v2/Groups/66a2691f-1a2b-4ca9-95ff-18e93ce106ba"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"a9567163-dcbc-49d8-9e84-2e3a1aae01d2"}]}'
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
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Users/a9567163-dcbc-49d8-9e84-2e3a1aae01d2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9567163-dcbc-49d8-9e84-2e3a1aae01d2","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.816Z","lastModified":"2026-12-20T06:34:41.816Z","location":"http://127.0.0.1:38319/scim/v2/Users/a9567163-dcbc-49d8-9e84-2e3a1aae01d2"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada@example.com","type":"work","primary":true}]}'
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
      sp5mcwxx7qvz2"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Users/a9567163-dcbc-49d8-9e84-2e3a1aae01d2
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9567163-dcbc-49d8-9e84-2e3a1aae01d2","externalId":"sp5mcwxx7qvz2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.816Z","lastModified":"2026-12-20T06:34:42.053Z","location":"http://127.0.0.1:38319/scim/v2/Users/a9567163-dcbc-49d8-9e84-2e3a1aae01d2"},"userName":"sp5mcwxx7qvz2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxx7qvz2","active":true,"emails":[{"value":"sp5mcwxx7qvz2-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Groups/66a2691f-1a2b-4ca9-95ff-18e93ce106ba
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"66a2691f-1a2b-4ca9-95ff-18e93ce106ba","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.874Z","lastModified":"2026-12-20T06:34:41.874Z","location":"http://127.0.0.1:38319/scim/v2/Groups/66a2691f-1a2b-4ca9-95ff-18e93ce106ba"},"displayName":"sp5mcwxx7qvz2-ops","members":[{"value":"a9567163-dcbc-49d8-9e84-2e3a1aae01d2"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
