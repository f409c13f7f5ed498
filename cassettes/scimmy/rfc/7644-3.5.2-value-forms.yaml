---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc6v41a","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6v41a-ada.mail@example.com"}],"externalId":"sp5mcwxc6v41a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc6v41a-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca895a67-cf5e-4fe4-8e86-7cd1f790c2b0","externalId":"sp5mcwxc6v41a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.030Z","lastModified":"2026-12-24T20:43:37.030Z","location":"http://127.0.0.1:37625/scim/v2/Users/ca895a67-cf5e-4fe4-8e86-7cd1f790c2b0"},"userName":"sp5mcwxc6v41a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6v41a","active":true,"emails":[{"value":"sp5mcwxc6v41a-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"833bde55-6da1-4021-9eef-181a24721ebd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.036Z","lastModified":"2026-12-24T20:43:37.036Z","location":"http://127.0.0.1:37625/scim/v2/Groups/833bde55-6da1-4021-9eef-181a24721ebd"},"displayName":"sp5mcwxc6v41a-ops"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/833bde55-6da1-4021-9eef-181a24721ebd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"833bde55-6da1-4021-9eef-181a24721ebd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.036Z","lastModified":"2026-12-24T20:43:37.036Z","location":"http://127.0.0.1:37625/scim/v2/Groups/833bde55-6da1-4021-9eef-181a24721ebd"},"displayName":"sp5mcwxc6v41a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"ca895a67-cf5e-4fe4-8e86-7cd1f790c2b0"}]}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/833bde55-6da1-4021-9eef-181a24721ebd
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"833bde55-6da1-4021-9eef-181a24721ebd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.036Z","lastModified":"2026-12-24T20:43:37.064Z","location":"http://127.0.0.1:37625/scim/v2/Groups/833bde55-6da1-4021-9eef-181a24721ebd"},"displayName":"sp5mcwxc6v41a-ops","members":[{"value":"ca895a67-cf5e-4fe4-8e86-7cd1f790c2b0"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/833bde55-6da1-4021-9eef-181a24721ebd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"833bde55-6da1-4021-9eef-181a24721ebd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.036Z","lastModified":"2026-12-24T20:43:37.064Z","location":"http://127.0.0.1:37625/scim/v2/Groups/833bde55-6da1-4021-9eef-181a24721ebd"},"displayName":"sp5mcwxc6v41a-ops","members":[{"value":"ca895a67-cf5e-4fe4-8e86-7cd1f790c2b0"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxquf3j6","emails":[{"primary":true,"type":"work","value":"sp5mcwxquf3j6-ada.mail@example.com"}],"externalId":"sp5mcwxquf3j6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxquf3j6-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb0ba493-106c-4059-9e25-7e4adea7244d","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.109Z","lastModified":"2026-12-24T20:43:31.109Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb0ba493-106c-4059-9e25-7e4adea7244d"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":false,"emails":[{"value":"sp5mcwxquf3j6-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/bb0ba493-106c-4059-9e25-7e4adea7244d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb0ba493-106c-4059-9e25-7e4adea7244d","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.109Z","lastModified":"2026-12-24T20:43:31.109Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb0ba493-106c-4059-9e25-7e4adea7244d"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":false,"emails":[{"value":"sp5mcwxquf3j6-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c22c8f37-cbde-450e-9a1a-04586df156f7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.117Z","lastModified":"2026-12-24T20:43:31.117Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c22c8f37-cbde-450e-9a1a-04586df156f7"},"displayName":"sp5mcwxquf3j6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"bb0ba493-106c-4059-9e25-7e4adea7244d"}]}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/c22c8f37-cbde-450e-9a1a-04586df156f7
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c22c8f37-cbde-450e-9a1a-04586df156f7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.117Z","lastModified":"2026-12-24T20:43:31.119Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c22c8f37-cbde-450e-9a1a-04586df156f7"},"displayName":"sp5mcwxquf3j6-ops","members":[{"value":"bb0ba493-106c-4059-9e25-7e4adea7244d"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/bb0ba493-106c-4059-9e25-7e4adea7244d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb0ba493-106c-4059-9e25-7e4adea7244d","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.109Z","lastModified":"2026-12-24T20:43:31.124Z","location":"http://127.0.0.1:37625/scim/v2/Users/bb0ba493-106c-4059-9e25-7e4adea7244d"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxquf3j6","active":true,"emails":[{"value":"sp5mcwxquf3j6-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/c22c8f37-cbde-450e-9a1a-04586df156f7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c22c8f37-cbde-450e-9a1a-04586df156f7","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.117Z","lastModified":"2026-12-24T20:43:31.119Z","location":"http://127.0.0.1:37625/scim/v2/Groups/c22c8f37-cbde-450e-9a1a-04586df156f7"},"displayName":"sp5mcwxquf3j6-ops","members":[{"value":"bb0ba493-106c-4059-9e25-7e4adea7244d"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxoekow","emails":[{"primary":true,"type":"work","value":"sp5mcwxxoekow-ada.mail@example.com"}],"externalId":"sp5mcwxxoekow-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"},"userName":"sp5mcwxxoekow-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bd76b902-1edd-4379-b918-0cb15aafac72","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.803Z","lastModified":"2026-12-24T20:43:32.803Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd76b902-1edd-4379-b918-0cb15aafac72"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/bd76b902-1edd-4379-b918-0cb15aafac72
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bd76b902-1edd-4379-b918-0cb15aafac72","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.803Z","lastModified":"2026-12-24T20:43:32.803Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd76b902-1edd-4379-b918-0cb15aafac72"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71"}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/bd76b902-1edd-4379-b918-0cb15aafac72
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bd76b902-1edd-4379-b918-0cb15aafac72","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.803Z","lastModified":"2026-12-24T20:43:32.807Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd76b902-1edd-4379-b918-0cb15aafac72"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71","department":"research"}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/bd76b902-1edd-4379-b918-0cb15aafac72
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bd76b902-1edd-4379-b918-0cb15aafac72","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.803Z","lastModified":"2026-12-24T20:43:32.807Z","location":"http://127.0.0.1:37625/scim/v2/Users/bd76b902-1edd-4379-b918-0cb15aafac72"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxoekow","active":true,"emails":[{"value":"sp5mcwxxoekow-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxxoekow-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcds2l6","emails":[{"primary":true,"type":"work","value":"sp5mcwxcds2l6-ada.mail@example.com"}],"externalId":"sp5mcwxcds2l6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcds2l6-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2367fb5-ca8e-450e-b56a-6b619cae1cc4","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.208Z","lastModified":"2026-12-24T20:43:30.208Z","location":"http://127.0.0.1:37625/scim/v2/Users/d2367fb5-ca8e-450e-b56a-6b619cae1cc4"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcds2l6","active":true,"emails":[{"value":"sp5mcwxcds2l6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:37625/scim/v2/Users/d2367fb5-ca8e-450e-b56a-6b619cae1cc4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2367fb5-ca8e-450e-b56a-6b619cae1cc4","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.208Z","lastModified":"2026-12-24T20:43:30.211Z","location":"http://127.0.0.1:37625/scim/v2/Users/d2367fb5-ca8e-450e-b56a-6b619cae1cc4"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"former
      sp5mcwxcds2l6","active":false,"emails":[{"value":"sp5mcwxcds2l6-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/d2367fb5-ca8e-450e-b56a-6b619cae1cc4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2367fb5-ca8e-450e-b56a-6b619cae1cc4","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.208Z","lastModified":"2026-12-24T20:43:30.211Z","location":"http://127.0.0.1:37625/scim/v2/Users/d2367fb5-ca8e-450e-b56a-6b619cae1cc4"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"former
      sp5mcwxcds2l6","active":false,"emails":[{"value":"sp5mcwxcds2l6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx16y9c","emails":[{"type":"home","value":"sp5mcwxx16y9c-home@example.com"},{"primary":true,"type":"work","value":"sp5mcwxx16y9c-ada.mail@example.com"}],"externalId":"sp5mcwxx16y9c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx16y9c-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fdffc38-0c68-474d-99ca-cdf32fba6531","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.924Z","lastModified":"2026-12-24T20:43:31.924Z","location":"http://127.0.0.1:37625/scim/v2/Users/3fdffc38-0c68-474d-99ca-cdf32fba6531"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3fdffc38-0c68-474d-99ca-cdf32fba6531
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fdffc38-0c68-474d-99ca-cdf32fba6531","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.924Z","lastModified":"2026-12-24T20:43:31.924Z","location":"http://127.0.0.1:37625/scim/v2/Users/3fdffc38-0c68-474d-99ca-cdf32fba6531"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx16y9c","active":true,"emails":[{"value":"sp5mcwxx16y9c-home@example.com","type":"home"},{"value":"sp5mcwxx16y9c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/3fdffc38-0c68-474d-99ca-cdf32fba6531
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fdffc38-0c68-474d-99ca-cdf32fba6531","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.924Z","lastModified":"2026-12-24T20:43:31.932Z","location":"http://127.0.0.1:37625/scim/v2/Users/3fdffc38-0c68-474d-99ca-cdf32fba6531"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3fdffc38-0c68-474d-99ca-cdf32fba6531
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fdffc38-0c68-474d-99ca-cdf32fba6531","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.924Z","lastModified":"2026-12-24T20:43:31.932Z","location":"http://127.0.0.1:37625/scim/v2/Users/3fdffc38-0c68-474d-99ca-cdf32fba6531"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
      Quill sp5mcwxjwfdge","emails":[{"primary":true,"type":"work","value":"sp5mcwxjwfdge-ada.mail@example.com"}],"externalId":"sp5mcwxjwfdge-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxjwfdge-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c28cef8-34d0-48bb-b80e-5099beefabd9","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.808Z","lastModified":"2026-12-24T20:43:38.808Z","location":"http://127.0.0.1:37625/scim/v2/Users/1c28cef8-34d0-48bb-b80e-5099beefabd9"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1c28cef8-34d0-48bb-b80e-5099beefabd9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c28cef8-34d0-48bb-b80e-5099beefabd9","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.808Z","lastModified":"2026-12-24T20:43:38.808Z","location":"http://127.0.0.1:37625/scim/v2/Users/1c28cef8-34d0-48bb-b80e-5099beefabd9"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1c28cef8-34d0-48bb-b80e-5099beefabd9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c28cef8-34d0-48bb-b80e-5099beefabd9","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.808Z","lastModified":"2026-12-24T20:43:38.832Z","location":"http://127.0.0.1:37625/scim/v2/Users/1c28cef8-34d0-48bb-b80e-5099beefabd9"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/1c28cef8-34d0-48bb-b80e-5099beefabd9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1c28cef8-34d0-48bb-b80e-5099beefabd9","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.808Z","lastModified":"2026-12-24T20:43:38.832Z","location":"http://127.0.0.1:37625/scim/v2/Users/1c28cef8-34d0-48bb-b80e-5099beefabd9"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjwfdge","active":true,"emails":[{"value":"sp5mcwxjwfdge-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaaggr3","emails":[{"primary":true,"type":"work","value":"sp5mcwxaaggr3-ada.mail@example.com"},{"type":"home","value":"sp5mcwxaaggr3-home@example.com"}],"externalId":"sp5mcwxaaggr3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaaggr3-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eed05a29-0af3-43b0-8f54-fd48e99735bc","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.967Z","lastModified":"2026-12-24T20:43:31.967Z","location":"http://127.0.0.1:37625/scim/v2/Users/eed05a29-0af3-43b0-8f54-fd48e99735bc"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true,"emails":[{"value":"sp5mcwxaaggr3-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxaaggr3-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/eed05a29-0af3-43b0-8f54-fd48e99735bc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eed05a29-0af3-43b0-8f54-fd48e99735bc","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.967Z","lastModified":"2026-12-24T20:43:31.967Z","location":"http://127.0.0.1:37625/scim/v2/Users/eed05a29-0af3-43b0-8f54-fd48e99735bc"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaaggr3","active":true,"emails":[{"value":"sp5mcwxaaggr3-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxaaggr3-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/eed05a29-0af3-43b0-8f54-fd48e99735bc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eed05a29-0af3-43b0-8f54-fd48e99735bc","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.967Z","lastModified":"2026-12-24T20:43:31.974Z","location":"http://127.0.0.1:37625/scim/v2/Users/eed05a29-0af3-43b0-8f54-fd48e99735bc"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/eed05a29-0af3-43b0-8f54-fd48e99735bc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eed05a29-0af3-43b0-8f54-fd48e99735bc","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.967Z","lastModified":"2026-12-24T20:43:31.974Z","location":"http://127.0.0.1:37625/scim/v2/Users/eed05a29-0af3-43b0-8f54-fd48e99735bc"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxp0otke","emails":[{"primary":true,"type":"work","value":"sp5mcwxp0otke-ada.mail@example.com"}],"externalId":"sp5mcwxp0otke-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxp0otke-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd6d243d-c119-4281-b8b5-032d5a2761e9","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.941Z","lastModified":"2026-12-24T20:43:31.941Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd6d243d-c119-4281-b8b5-032d5a2761e9"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","title":"engineer","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/cd6d243d-c119-4281-b8b5-032d5a2761e9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd6d243d-c119-4281-b8b5-032d5a2761e9","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.941Z","lastModified":"2026-12-24T20:43:31.941Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd6d243d-c119-4281-b8b5-032d5a2761e9"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","title":"engineer","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/cd6d243d-c119-4281-b8b5-032d5a2761e9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd6d243d-c119-4281-b8b5-032d5a2761e9","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.941Z","lastModified":"2026-12-24T20:43:31.955Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd6d243d-c119-4281-b8b5-032d5a2761e9"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/cd6d243d-c119-4281-b8b5-032d5a2761e9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd6d243d-c119-4281-b8b5-032d5a2761e9","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.941Z","lastModified":"2026-12-24T20:43:31.955Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd6d243d-c119-4281-b8b5-032d5a2761e9"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
