---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc6v41a","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6v41a-ada@example.com"}],"externalId":"sp5mcwxc6v41a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc6v41a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9971ab7f-b06a-4ed0-bc44-069c806ee785","externalId":"sp5mcwxc6v41a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.039Z","lastModified":"2026-12-20T06:50:35.039Z","location":"http://127.0.0.1:37045/scim/v2/Users/9971ab7f-b06a-4ed0-bc44-069c806ee785"},"userName":"sp5mcwxc6v41a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6v41a","active":true,"emails":[{"value":"sp5mcwxc6v41a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxc6v41a-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3501b5e6-92db-4fca-babb-a5141a76c149","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.073Z","lastModified":"2026-12-20T06:50:35.073Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3501b5e6-92db-4fca-babb-a5141a76c149"},"displayName":"sp5mcwxc6v41a-ops"}'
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
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:37045/scim/v2/Groups/3501b5e6-92db-4fca-babb-a5141a76c149
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3501b5e6-92db-4fca-babb-a5141a76c149","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.073Z","lastModified":"2026-12-20T06:50:35.073Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3501b5e6-92db-4fca-babb-a5141a76c149"},"displayName":"sp5mcwxc6v41a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"9971ab7f-b06a-4ed0-bc44-069c806ee785"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:37045/scim/v2/Groups/3501b5e6-92db-4fca-babb-a5141a76c149
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3501b5e6-92db-4fca-babb-a5141a76c149","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.073Z","lastModified":"2026-12-20T06:50:35.178Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3501b5e6-92db-4fca-babb-a5141a76c149"},"displayName":"sp5mcwxc6v41a-ops","members":[{"value":"9971ab7f-b06a-4ed0-bc44-069c806ee785"}]}'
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
      - rfc.meta.last-modified-by-patched-members
    url: http://127.0.0.1:37045/scim/v2/Groups/3501b5e6-92db-4fca-babb-a5141a76c149
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3501b5e6-92db-4fca-babb-a5141a76c149","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.073Z","lastModified":"2026-12-20T06:50:35.178Z","location":"http://127.0.0.1:37045/scim/v2/Groups/3501b5e6-92db-4fca-babb-a5141a76c149"},"displayName":"sp5mcwxc6v41a-ops","members":[{"value":"9971ab7f-b06a-4ed0-bc44-069c806ee785"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxquf3j6","emails":[{"primary":true,"type":"work","value":"sp5mcwxquf3j6-ada@example.com"}],"externalId":"sp5mcwxquf3j6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxquf3j6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7748c85-4171-4ebd-8b16-ef844efe2d92","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.032Z","lastModified":"2026-12-20T06:50:35.032Z","location":"http://127.0.0.1:37045/scim/v2/Users/c7748c85-4171-4ebd-8b16-ef844efe2d92"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":false,"emails":[{"value":"sp5mcwxquf3j6-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:37045/scim/v2/Users/c7748c85-4171-4ebd-8b16-ef844efe2d92
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7748c85-4171-4ebd-8b16-ef844efe2d92","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.032Z","lastModified":"2026-12-20T06:50:35.032Z","location":"http://127.0.0.1:37045/scim/v2/Users/c7748c85-4171-4ebd-8b16-ef844efe2d92"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":false,"emails":[{"value":"sp5mcwxquf3j6-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxquf3j6-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ba182bed-62f5-4a0f-ba2c-7829fbc280f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.080Z","lastModified":"2026-12-20T06:50:35.080Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ba182bed-62f5-4a0f-ba2c-7829fbc280f7"},"displayName":"sp5mcwxquf3j6-ops"}'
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
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:37045/scim/v2/Groups/ba182bed-62f5-4a0f-ba2c-7829fbc280f7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ba182bed-62f5-4a0f-ba2c-7829fbc280f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.080Z","lastModified":"2026-12-20T06:50:35.080Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ba182bed-62f5-4a0f-ba2c-7829fbc280f7"},"displayName":"sp5mcwxquf3j6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"c7748c85-4171-4ebd-8b16-ef844efe2d92"}]}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:37045/scim/v2/Groups/ba182bed-62f5-4a0f-ba2c-7829fbc280f7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ba182bed-62f5-4a0f-ba2c-7829fbc280f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.080Z","lastModified":"2026-12-20T06:50:35.122Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ba182bed-62f5-4a0f-ba2c-7829fbc280f7"},"displayName":"sp5mcwxquf3j6-ops","members":[{"value":"c7748c85-4171-4ebd-8b16-ef844efe2d92"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"active","value":true}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:37045/scim/v2/Users/c7748c85-4171-4ebd-8b16-ef844efe2d92
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c7748c85-4171-4ebd-8b16-ef844efe2d92","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.032Z","lastModified":"2026-12-20T06:50:35.132Z","location":"http://127.0.0.1:37045/scim/v2/Users/c7748c85-4171-4ebd-8b16-ef844efe2d92"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":true,"emails":[{"value":"sp5mcwxquf3j6-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-inactive-member
    url: http://127.0.0.1:37045/scim/v2/Groups/ba182bed-62f5-4a0f-ba2c-7829fbc280f7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ba182bed-62f5-4a0f-ba2c-7829fbc280f7","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.080Z","lastModified":"2026-12-20T06:50:35.122Z","location":"http://127.0.0.1:37045/scim/v2/Groups/ba182bed-62f5-4a0f-ba2c-7829fbc280f7"},"displayName":"sp5mcwxquf3j6-ops","members":[{"value":"c7748c85-4171-4ebd-8b16-ef844efe2d92"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxoekow","emails":[{"primary":true,"type":"work","value":"sp5mcwxxoekow-ada@example.com"}],"externalId":"sp5mcwxxoekow-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"},"userName":"sp5mcwxxoekow-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-path-keeps-parts
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b454b514-bc01-41f4-9641-257444c788b7","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.529Z","lastModified":"2026-12-20T06:50:36.529Z","location":"http://127.0.0.1:37045/scim/v2/Users/b454b514-bc01-41f4-9641-257444c788b7"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"}}'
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
      - rfc.patch.add-without-path-keeps-parts
    url: http://127.0.0.1:37045/scim/v2/Users/b454b514-bc01-41f4-9641-257444c788b7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b454b514-bc01-41f4-9641-257444c788b7","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.529Z","lastModified":"2026-12-20T06:50:36.529Z","location":"http://127.0.0.1:37045/scim/v2/Users/b454b514-bc01-41f4-9641-257444c788b7"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","value":{"name":{"familyName":"lovelace"},"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-without-path-keeps-parts
    url: http://127.0.0.1:37045/scim/v2/Users/b454b514-bc01-41f4-9641-257444c788b7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b454b514-bc01-41f4-9641-257444c788b7","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.529Z","lastModified":"2026-12-20T06:50:36.578Z","location":"http://127.0.0.1:37045/scim/v2/Users/b454b514-bc01-41f4-9641-257444c788b7"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71","department":"research"}}'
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
      - rfc.patch.add-without-path-keeps-parts
    url: http://127.0.0.1:37045/scim/v2/Users/b454b514-bc01-41f4-9641-257444c788b7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b454b514-bc01-41f4-9641-257444c788b7","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.529Z","lastModified":"2026-12-20T06:50:36.578Z","location":"http://127.0.0.1:37045/scim/v2/Users/b454b514-bc01-41f4-9641-257444c788b7"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcds2l6","emails":[{"primary":true,"type":"work","value":"sp5mcwxcds2l6-ada@example.com"}],"externalId":"sp5mcwxcds2l6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcds2l6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate-among-others
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d6192e1-796c-4cf4-9755-5813b6a6c59f","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.526Z","lastModified":"2026-12-20T06:50:36.526Z","location":"http://127.0.0.1:37045/scim/v2/Users/6d6192e1-796c-4cf4-9755-5813b6a6c59f"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcds2l6","active":true,"emails":[{"value":"sp5mcwxcds2l6-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate-among-others
    url: http://127.0.0.1:37045/scim/v2/Users/6d6192e1-796c-4cf4-9755-5813b6a6c59f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d6192e1-796c-4cf4-9755-5813b6a6c59f","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.526Z","lastModified":"2026-12-20T06:50:36.526Z","location":"http://127.0.0.1:37045/scim/v2/Users/6d6192e1-796c-4cf4-9755-5813b6a6c59f"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcds2l6","active":true,"emails":[{"value":"sp5mcwxcds2l6-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"active":false,"displayName":"former
      sp5mcwxcds2l6"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.deactivate-among-others
    url: http://127.0.0.1:37045/scim/v2/Users/6d6192e1-796c-4cf4-9755-5813b6a6c59f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d6192e1-796c-4cf4-9755-5813b6a6c59f","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.526Z","lastModified":"2026-12-20T06:50:36.573Z","location":"http://127.0.0.1:37045/scim/v2/Users/6d6192e1-796c-4cf4-9755-5813b6a6c59f"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"former
      sp5mcwxcds2l6","active":false,"emails":[{"value":"sp5mcwxcds2l6-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.deactivate-among-others
    url: http://127.0.0.1:37045/scim/v2/Users/6d6192e1-796c-4cf4-9755-5813b6a6c59f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d6192e1-796c-4cf4-9755-5813b6a6c59f","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.526Z","lastModified":"2026-12-20T06:50:36.573Z","location":"http://127.0.0.1:37045/scim/v2/Users/6d6192e1-796c-4cf4-9755-5813b6a6c59f"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"former
      sp5mcwxcds2l6","active":false,"emails":[{"value":"sp5mcwxcds2l6-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx16y9c","emails":[{"type":"home","value":"sp5mcwxx16y9c-home@example.com"},{"primary":true,"type":"work","value":"sp5mcwxx16y9c-ada@example.com"}],"externalId":"sp5mcwxx16y9c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx16y9c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-boolean
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a494c19d-0852-414d-9516-f5d9f1a10c9f","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.735Z","lastModified":"2026-12-20T06:50:35.735Z","location":"http://127.0.0.1:37045/scim/v2/Users/a494c19d-0852-414d-9516-f5d9f1a10c9f"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.filter-with-boolean
    url: http://127.0.0.1:37045/scim/v2/Users/a494c19d-0852-414d-9516-f5d9f1a10c9f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a494c19d-0852-414d-9516-f5d9f1a10c9f","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.735Z","lastModified":"2026-12-20T06:50:35.735Z","location":"http://127.0.0.1:37045/scim/v2/Users/a494c19d-0852-414d-9516-f5d9f1a10c9f"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[primary
      eq true].value","value":"sp5mcwxx16y9c-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-boolean
    url: http://127.0.0.1:37045/scim/v2/Users/a494c19d-0852-414d-9516-f5d9f1a10c9f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a494c19d-0852-414d-9516-f5d9f1a10c9f","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.735Z","lastModified":"2026-12-20T06:50:35.772Z","location":"http://127.0.0.1:37045/scim/v2/Users/a494c19d-0852-414d-9516-f5d9f1a10c9f"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-new@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.filter-with-boolean
    url: http://127.0.0.1:37045/scim/v2/Users/a494c19d-0852-414d-9516-f5d9f1a10c9f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a494c19d-0852-414d-9516-f5d9f1a10c9f","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.735Z","lastModified":"2026-12-20T06:50:35.772Z","location":"http://127.0.0.1:37045/scim/v2/Users/a494c19d-0852-414d-9516-f5d9f1a10c9f"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-new@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"home"}],"displayName":"Ada
      Quill sp5mcwxjwfdge","emails":[{"primary":true,"type":"work","value":"sp5mcwxjwfdge-ada@example.com"}],"externalId":"sp5mcwxjwfdge-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjwfdge-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-ne
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78d7446c-c6ce-450c-b2c5-402a2856310d","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.728Z","lastModified":"2026-12-20T06:50:35.728Z","location":"http://127.0.0.1:37045/scim/v2/Users/78d7446c-c6ce-450c-b2c5-402a2856310d"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"home"}]}'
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
      - rfc.patch.filter-with-ne
    url: http://127.0.0.1:37045/scim/v2/Users/78d7446c-c6ce-450c-b2c5-402a2856310d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78d7446c-c6ce-450c-b2c5-402a2856310d","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.728Z","lastModified":"2026-12-20T06:50:35.728Z","location":"http://127.0.0.1:37045/scim/v2/Users/78d7446c-c6ce-450c-b2c5-402a2856310d"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"addresses[locality
      ne \"leeds\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-ne
    url: http://127.0.0.1:37045/scim/v2/Users/78d7446c-c6ce-450c-b2c5-402a2856310d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78d7446c-c6ce-450c-b2c5-402a2856310d","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.728Z","lastModified":"2026-12-20T06:50:35.818Z","location":"http://127.0.0.1:37045/scim/v2/Users/78d7446c-c6ce-450c-b2c5-402a2856310d"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
      - rfc.patch.filter-with-ne
    url: http://127.0.0.1:37045/scim/v2/Users/78d7446c-c6ce-450c-b2c5-402a2856310d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78d7446c-c6ce-450c-b2c5-402a2856310d","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.728Z","lastModified":"2026-12-20T06:50:35.818Z","location":"http://127.0.0.1:37045/scim/v2/Users/78d7446c-c6ce-450c-b2c5-402a2856310d"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaaggr3","emails":[{"primary":true,"type":"work","value":"sp5mcwxaaggr3-ada@example.com"},{"type":"home","value":"sp5mcwxaaggr3-home@example.com"}],"externalId":"sp5mcwxaaggr3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaaggr3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-emails
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"572e44d9-dc7f-4c7a-9cc5-a9293e944ed0","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.737Z","lastModified":"2026-12-20T06:50:35.737Z","location":"http://127.0.0.1:37045/scim/v2/Users/572e44d9-dc7f-4c7a-9cc5-a9293e944ed0"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true,"emails":[{"value":"sp5mcwxaaggr3-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxaaggr3-home@example.com","type":"home"}]}'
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
      - rfc.patch.remove-all-emails
    url: http://127.0.0.1:37045/scim/v2/Users/572e44d9-dc7f-4c7a-9cc5-a9293e944ed0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"572e44d9-dc7f-4c7a-9cc5-a9293e944ed0","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.737Z","lastModified":"2026-12-20T06:50:35.737Z","location":"http://127.0.0.1:37045/scim/v2/Users/572e44d9-dc7f-4c7a-9cc5-a9293e944ed0"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true,"emails":[{"value":"sp5mcwxaaggr3-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxaaggr3-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.remove-all-emails
    url: http://127.0.0.1:37045/scim/v2/Users/572e44d9-dc7f-4c7a-9cc5-a9293e944ed0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"572e44d9-dc7f-4c7a-9cc5-a9293e944ed0","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.737Z","lastModified":"2026-12-20T06:50:35.778Z","location":"http://127.0.0.1:37045/scim/v2/Users/572e44d9-dc7f-4c7a-9cc5-a9293e944ed0"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true}'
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
      - rfc.patch.remove-all-emails
    url: http://127.0.0.1:37045/scim/v2/Users/572e44d9-dc7f-4c7a-9cc5-a9293e944ed0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"572e44d9-dc7f-4c7a-9cc5-a9293e944ed0","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.737Z","lastModified":"2026-12-20T06:50:35.778Z","location":"http://127.0.0.1:37045/scim/v2/Users/572e44d9-dc7f-4c7a-9cc5-a9293e944ed0"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxp0otke","emails":[{"primary":true,"type":"work","value":"sp5mcwxp0otke-ada@example.com"}],"externalId":"sp5mcwxp0otke-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxp0otke-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-with-null
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3cd48e3-fe6f-464b-aa08-245785a0ab6a","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.736Z","lastModified":"2026-12-20T06:50:35.736Z","location":"http://127.0.0.1:37045/scim/v2/Users/f3cd48e3-fe6f-464b-aa08-245785a0ab6a"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","title":"engineer","active":true,"emails":[{"value":"sp5mcwxp0otke-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-with-null
    url: http://127.0.0.1:37045/scim/v2/Users/f3cd48e3-fe6f-464b-aa08-245785a0ab6a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3cd48e3-fe6f-464b-aa08-245785a0ab6a","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.736Z","lastModified":"2026-12-20T06:50:35.736Z","location":"http://127.0.0.1:37045/scim/v2/Users/f3cd48e3-fe6f-464b-aa08-245785a0ab6a"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","title":"engineer","active":true,"emails":[{"value":"sp5mcwxp0otke-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"title","value":null}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-with-null
    url: http://127.0.0.1:37045/scim/v2/Users/f3cd48e3-fe6f-464b-aa08-245785a0ab6a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3cd48e3-fe6f-464b-aa08-245785a0ab6a","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.736Z","lastModified":"2026-12-20T06:50:35.774Z","location":"http://127.0.0.1:37045/scim/v2/Users/f3cd48e3-fe6f-464b-aa08-245785a0ab6a"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","active":true,"emails":[{"value":"sp5mcwxp0otke-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-with-null
    url: http://127.0.0.1:37045/scim/v2/Users/f3cd48e3-fe6f-464b-aa08-245785a0ab6a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3cd48e3-fe6f-464b-aa08-245785a0ab6a","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.736Z","lastModified":"2026-12-20T06:50:35.774Z","location":"http://127.0.0.1:37045/scim/v2/Users/f3cd48e3-fe6f-464b-aa08-245785a0ab6a"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","active":true,"emails":[{"value":"sp5mcwxp0otke-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
