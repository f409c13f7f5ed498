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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2309cc9c-b737-44e8-b51c-2b3284111485","externalId":"sp5mcwxc6v41a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.366Z","lastModified":"2026-12-24T19:52:54.366Z","location":"http://127.0.0.1:38545/scim/v2/Users/2309cc9c-b737-44e8-b51c-2b3284111485"},"userName":"sp5mcwxc6v41a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c2075a83-544b-4af1-8ab4-f7e06c2b1982","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.380Z","lastModified":"2026-12-24T19:52:54.380Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c2075a83-544b-4af1-8ab4-f7e06c2b1982"},"displayName":"sp5mcwxc6v41a-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/c2075a83-544b-4af1-8ab4-f7e06c2b1982
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c2075a83-544b-4af1-8ab4-f7e06c2b1982","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.380Z","lastModified":"2026-12-24T19:52:54.380Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c2075a83-544b-4af1-8ab4-f7e06c2b1982"},"displayName":"sp5mcwxc6v41a-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"2309cc9c-b737-44e8-b51c-2b3284111485"}]}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/c2075a83-544b-4af1-8ab4-f7e06c2b1982
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c2075a83-544b-4af1-8ab4-f7e06c2b1982","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.380Z","lastModified":"2026-12-24T19:52:54.426Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c2075a83-544b-4af1-8ab4-f7e06c2b1982"},"displayName":"sp5mcwxc6v41a-ops","members":[{"value":"2309cc9c-b737-44e8-b51c-2b3284111485"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/c2075a83-544b-4af1-8ab4-f7e06c2b1982
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c2075a83-544b-4af1-8ab4-f7e06c2b1982","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.380Z","lastModified":"2026-12-24T19:52:54.426Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c2075a83-544b-4af1-8ab4-f7e06c2b1982"},"displayName":"sp5mcwxc6v41a-ops","members":[{"value":"2309cc9c-b737-44e8-b51c-2b3284111485"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c61d1815-3b68-4cf0-b6a5-77e7414103a9","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.948Z","lastModified":"2026-12-24T19:52:39.948Z","location":"http://127.0.0.1:38545/scim/v2/Users/c61d1815-3b68-4cf0-b6a5-77e7414103a9"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c61d1815-3b68-4cf0-b6a5-77e7414103a9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c61d1815-3b68-4cf0-b6a5-77e7414103a9","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.948Z","lastModified":"2026-12-24T19:52:39.948Z","location":"http://127.0.0.1:38545/scim/v2/Users/c61d1815-3b68-4cf0-b6a5-77e7414103a9"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c45df186-e45e-472a-9829-8a7dfe474074","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.965Z","lastModified":"2026-12-24T19:52:39.965Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c45df186-e45e-472a-9829-8a7dfe474074"},"displayName":"sp5mcwxquf3j6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"members","value":[{"value":"c61d1815-3b68-4cf0-b6a5-77e7414103a9"}]}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/c45df186-e45e-472a-9829-8a7dfe474074
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c45df186-e45e-472a-9829-8a7dfe474074","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.965Z","lastModified":"2026-12-24T19:52:39.977Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c45df186-e45e-472a-9829-8a7dfe474074"},"displayName":"sp5mcwxquf3j6-ops","members":[{"value":"c61d1815-3b68-4cf0-b6a5-77e7414103a9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/c61d1815-3b68-4cf0-b6a5-77e7414103a9
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c61d1815-3b68-4cf0-b6a5-77e7414103a9","externalId":"sp5mcwxquf3j6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.948Z","lastModified":"2026-12-24T19:52:39.995Z","location":"http://127.0.0.1:38545/scim/v2/Users/c61d1815-3b68-4cf0-b6a5-77e7414103a9"},"userName":"sp5mcwxquf3j6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups/c45df186-e45e-472a-9829-8a7dfe474074
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c45df186-e45e-472a-9829-8a7dfe474074","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.965Z","lastModified":"2026-12-24T19:52:39.977Z","location":"http://127.0.0.1:38545/scim/v2/Groups/c45df186-e45e-472a-9829-8a7dfe474074"},"displayName":"sp5mcwxquf3j6-ops","members":[{"value":"c61d1815-3b68-4cf0-b6a5-77e7414103a9"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0c3acf27-3101-4583-920e-37e14e682665","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.344Z","lastModified":"2026-12-24T19:52:44.344Z","location":"http://127.0.0.1:38545/scim/v2/Users/0c3acf27-3101-4583-920e-37e14e682665"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0c3acf27-3101-4583-920e-37e14e682665
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0c3acf27-3101-4583-920e-37e14e682665","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.344Z","lastModified":"2026-12-24T19:52:44.344Z","location":"http://127.0.0.1:38545/scim/v2/Users/0c3acf27-3101-4583-920e-37e14e682665"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0c3acf27-3101-4583-920e-37e14e682665
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0c3acf27-3101-4583-920e-37e14e682665","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.344Z","lastModified":"2026-12-24T19:52:44.393Z","location":"http://127.0.0.1:38545/scim/v2/Users/0c3acf27-3101-4583-920e-37e14e682665"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0c3acf27-3101-4583-920e-37e14e682665
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0c3acf27-3101-4583-920e-37e14e682665","externalId":"sp5mcwxxoekow-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:44.344Z","lastModified":"2026-12-24T19:52:44.393Z","location":"http://127.0.0.1:38545/scim/v2/Users/0c3acf27-3101-4583-920e-37e14e682665"},"userName":"sp5mcwxxoekow-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fa5f256-8fc1-40ce-96c2-765f7da57344","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.787Z","lastModified":"2026-12-24T19:52:37.787Z","location":"http://127.0.0.1:38545/scim/v2/Users/3fa5f256-8fc1-40ce-96c2-765f7da57344"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3fa5f256-8fc1-40ce-96c2-765f7da57344
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fa5f256-8fc1-40ce-96c2-765f7da57344","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.787Z","lastModified":"2026-12-24T19:52:37.797Z","location":"http://127.0.0.1:38545/scim/v2/Users/3fa5f256-8fc1-40ce-96c2-765f7da57344"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"former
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
    url: http://127.0.0.1:38545/scim/v2/Users/3fa5f256-8fc1-40ce-96c2-765f7da57344
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fa5f256-8fc1-40ce-96c2-765f7da57344","externalId":"sp5mcwxcds2l6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.787Z","lastModified":"2026-12-24T19:52:37.797Z","location":"http://127.0.0.1:38545/scim/v2/Users/3fa5f256-8fc1-40ce-96c2-765f7da57344"},"userName":"sp5mcwxcds2l6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"former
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f56b5c9-bc0f-4157-a1fa-d436d427c8c6","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.020Z","lastModified":"2026-12-24T19:52:42.020Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f56b5c9-bc0f-4157-a1fa-d436d427c8c6"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2f56b5c9-bc0f-4157-a1fa-d436d427c8c6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f56b5c9-bc0f-4157-a1fa-d436d427c8c6","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.020Z","lastModified":"2026-12-24T19:52:42.020Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f56b5c9-bc0f-4157-a1fa-d436d427c8c6"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2f56b5c9-bc0f-4157-a1fa-d436d427c8c6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f56b5c9-bc0f-4157-a1fa-d436d427c8c6","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.020Z","lastModified":"2026-12-24T19:52:42.032Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f56b5c9-bc0f-4157-a1fa-d436d427c8c6"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/2f56b5c9-bc0f-4157-a1fa-d436d427c8c6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f56b5c9-bc0f-4157-a1fa-d436d427c8c6","externalId":"sp5mcwxx16y9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.020Z","lastModified":"2026-12-24T19:52:42.032Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f56b5c9-bc0f-4157-a1fa-d436d427c8c6"},"userName":"sp5mcwxx16y9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d3992a7-8515-42d2-bd05-d340a7dc90ea","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.807Z","lastModified":"2026-12-24T19:52:57.807Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d3992a7-8515-42d2-bd05-d340a7dc90ea"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0d3992a7-8515-42d2-bd05-d340a7dc90ea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d3992a7-8515-42d2-bd05-d340a7dc90ea","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.807Z","lastModified":"2026-12-24T19:52:57.807Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d3992a7-8515-42d2-bd05-d340a7dc90ea"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0d3992a7-8515-42d2-bd05-d340a7dc90ea
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d3992a7-8515-42d2-bd05-d340a7dc90ea","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.807Z","lastModified":"2026-12-24T19:52:57.820Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d3992a7-8515-42d2-bd05-d340a7dc90ea"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0d3992a7-8515-42d2-bd05-d340a7dc90ea
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d3992a7-8515-42d2-bd05-d340a7dc90ea","externalId":"sp5mcwxjwfdge-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.807Z","lastModified":"2026-12-24T19:52:57.820Z","location":"http://127.0.0.1:38545/scim/v2/Users/0d3992a7-8515-42d2-bd05-d340a7dc90ea"},"userName":"sp5mcwxjwfdge-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bfc011e9-0a9e-4a8a-a30f-469e94d72109","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.146Z","lastModified":"2026-12-24T19:52:42.146Z","location":"http://127.0.0.1:38545/scim/v2/Users/bfc011e9-0a9e-4a8a-a30f-469e94d72109"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/bfc011e9-0a9e-4a8a-a30f-469e94d72109
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bfc011e9-0a9e-4a8a-a30f-469e94d72109","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.146Z","lastModified":"2026-12-24T19:52:42.146Z","location":"http://127.0.0.1:38545/scim/v2/Users/bfc011e9-0a9e-4a8a-a30f-469e94d72109"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/bfc011e9-0a9e-4a8a-a30f-469e94d72109
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bfc011e9-0a9e-4a8a-a30f-469e94d72109","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.146Z","lastModified":"2026-12-24T19:52:42.177Z","location":"http://127.0.0.1:38545/scim/v2/Users/bfc011e9-0a9e-4a8a-a30f-469e94d72109"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/bfc011e9-0a9e-4a8a-a30f-469e94d72109
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bfc011e9-0a9e-4a8a-a30f-469e94d72109","externalId":"sp5mcwxaaggr3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.146Z","lastModified":"2026-12-24T19:52:42.177Z","location":"http://127.0.0.1:38545/scim/v2/Users/bfc011e9-0a9e-4a8a-a30f-469e94d72109"},"userName":"sp5mcwxaaggr3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b37e9894-13bd-49a7-b206-d2e0a1586f65","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.059Z","lastModified":"2026-12-24T19:52:42.059Z","location":"http://127.0.0.1:38545/scim/v2/Users/b37e9894-13bd-49a7-b206-d2e0a1586f65"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b37e9894-13bd-49a7-b206-d2e0a1586f65
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b37e9894-13bd-49a7-b206-d2e0a1586f65","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.059Z","lastModified":"2026-12-24T19:52:42.059Z","location":"http://127.0.0.1:38545/scim/v2/Users/b37e9894-13bd-49a7-b206-d2e0a1586f65"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b37e9894-13bd-49a7-b206-d2e0a1586f65
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b37e9894-13bd-49a7-b206-d2e0a1586f65","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.059Z","lastModified":"2026-12-24T19:52:42.100Z","location":"http://127.0.0.1:38545/scim/v2/Users/b37e9894-13bd-49a7-b206-d2e0a1586f65"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b37e9894-13bd-49a7-b206-d2e0a1586f65
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b37e9894-13bd-49a7-b206-d2e0a1586f65","externalId":"sp5mcwxp0otke-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:42.059Z","lastModified":"2026-12-24T19:52:42.100Z","location":"http://127.0.0.1:38545/scim/v2/Users/b37e9894-13bd-49a7-b206-d2e0a1586f65"},"userName":"sp5mcwxp0otke-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxp0otke","active":true,"emails":[{"value":"sp5mcwxp0otke-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
