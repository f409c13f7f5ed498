---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxqds1gc","emails":[{"primary":true,"type":"work","value":"sp5mcwxqds1gc-old@example.com"}],"externalId":"sp5mcwxqds1gc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqds1gc-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.external-id-not-found
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f9634a0-908a-45ba-9056-85f1af8e86b0","externalId":"sp5mcwxqds1gc-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.070Z","lastModified":"2026-12-20T06:34:42.070Z","location":"http://127.0.0.1:38319/scim/v2/Users/9f9634a0-908a-45ba-9056-85f1af8e86b0"},"userName":"sp5mcwxqds1gc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqds1gc","active":true,"emails":[{"value":"sp5mcwxqds1gc-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.external-id-not-found
    url: http://127.0.0.1:38319/scim/v2/Users/9f9634a0-908a-45ba-9056-85f1af8e86b0
    method: DELETE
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
      - rfc.delete.external-id-not-found
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqds1gc-old-ext%22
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
    body: '{"displayName":"sp5mcwxpyzz8w-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3c75b86d-e3ad-4016-960d-2abd2cefa6e4","meta":{"resourceType":"Group","created":"2026-12-20T06:34:46.103Z","lastModified":"2026-12-20T06:34:46.103Z","location":"http://127.0.0.1:38319/scim/v2/Groups/3c75b86d-e3ad-4016-960d-2abd2cefa6e4"},"displayName":"sp5mcwxpyzz8w-old"}'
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
      - rfc.delete.group
    url: http://127.0.0.1:38319/scim/v2/Groups/3c75b86d-e3ad-4016-960d-2abd2cefa6e4
    method: DELETE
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
      - rfc.delete.group
    url: http://127.0.0.1:38319/scim/v2/Groups/3c75b86d-e3ad-4016-960d-2abd2cefa6e4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      3c75b86d-e3ad-4016-960d-2abd2cefa6e4 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx1b9t5h-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-again
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"123bf0cc-1c62-4e69-ab5d-2e1b29f89040","meta":{"resourceType":"Group","created":"2026-12-20T06:34:46.274Z","lastModified":"2026-12-20T06:34:46.274Z","location":"http://127.0.0.1:38319/scim/v2/Groups/123bf0cc-1c62-4e69-ab5d-2e1b29f89040"},"displayName":"sp5mcwx1b9t5h-old"}'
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
      - rfc.delete.group-again
    url: http://127.0.0.1:38319/scim/v2/Groups/123bf0cc-1c62-4e69-ab5d-2e1b29f89040
    method: DELETE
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
      - rfc.delete.group-again
    url: http://127.0.0.1:38319/scim/v2/Groups/123bf0cc-1c62-4e69-ab5d-2e1b29f89040
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      123bf0cc-1c62-4e69-ab5d-2e1b29f89040 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhia01u","emails":[{"primary":true,"type":"work","value":"sp5mcwxhia01u-ada@example.com"}],"externalId":"sp5mcwxhia01u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhia01u-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.794Z","lastModified":"2026-12-20T06:34:39.794Z","location":"http://127.0.0.1:38319/scim/v2/Users/cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Users/cdb1d120-a896-4ecd-92c5-8ae5ed3defe8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.794Z","lastModified":"2026-12-20T06:34:39.794Z","location":"http://127.0.0.1:38319/scim/v2/Users/cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-ops","members":[{"value":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1e3fc683-da77-4395-84e4-c0cf1287364e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.886Z","lastModified":"2026-12-20T06:34:39.886Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1e3fc683-da77-4395-84e4-c0cf1287364e"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Groups/1e3fc683-da77-4395-84e4-c0cf1287364e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1e3fc683-da77-4395-84e4-c0cf1287364e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.886Z","lastModified":"2026-12-20T06:34:39.886Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1e3fc683-da77-4395-84e4-c0cf1287364e"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-dev","members":[{"value":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4aa7cf3e-afc6-419c-96f1-a86b79777126","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.977Z","lastModified":"2026-12-20T06:34:39.977Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4aa7cf3e-afc6-419c-96f1-a86b79777126"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Groups/4aa7cf3e-afc6-419c-96f1-a86b79777126
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4aa7cf3e-afc6-419c-96f1-a86b79777126","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.977Z","lastModified":"2026-12-20T06:34:39.977Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4aa7cf3e-afc6-419c-96f1-a86b79777126"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Groups/1e3fc683-da77-4395-84e4-c0cf1287364e
    method: DELETE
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Groups/1e3fc683-da77-4395-84e4-c0cf1287364e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      1e3fc683-da77-4395-84e4-c0cf1287364e not found"}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Users/cdb1d120-a896-4ecd-92c5-8ae5ed3defe8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.794Z","lastModified":"2026-12-20T06:34:39.794Z","location":"http://127.0.0.1:38319/scim/v2/Users/cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.group-keeps-users
    url: http://127.0.0.1:38319/scim/v2/Groups/4aa7cf3e-afc6-419c-96f1-a86b79777126
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4aa7cf3e-afc6-419c-96f1-a86b79777126","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.977Z","lastModified":"2026-12-20T06:34:39.977Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4aa7cf3e-afc6-419c-96f1-a86b79777126"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"cdb1d120-a896-4ecd-92c5-8ae5ed3defe8"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxfxb1zt-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-name-reusable
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c1adba34-75e9-4734-820c-11c8994c0c65","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.198Z","lastModified":"2026-12-20T06:34:42.198Z","location":"http://127.0.0.1:38319/scim/v2/Groups/c1adba34-75e9-4734-820c-11c8994c0c65"},"displayName":"sp5mcwxfxb1zt-old"}'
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
      - rfc.delete.group-name-reusable
    url: http://127.0.0.1:38319/scim/v2/Groups/c1adba34-75e9-4734-820c-11c8994c0c65
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxfxb1zt-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-name-reusable
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dd946e77-acb6-4037-918b-cede1ff7b599","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.421Z","lastModified":"2026-12-20T06:34:42.421Z","location":"http://127.0.0.1:38319/scim/v2/Groups/dd946e77-acb6-4037-918b-cede1ff7b599"},"displayName":"sp5mcwxfxb1zt-old"}'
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
      - rfc.delete.group-name-reusable
    url: http://127.0.0.1:38319/scim/v2/Groups/dd946e77-acb6-4037-918b-cede1ff7b599
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dd946e77-acb6-4037-918b-cede1ff7b599","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.421Z","lastModified":"2026-12-20T06:34:42.421Z","location":"http://127.0.0.1:38319/scim/v2/Groups/dd946e77-acb6-4037-918b-cede1ff7b599"},"displayName":"sp5mcwxfxb1zt-old"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx36g7r7-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-not-found
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c41bbb4c-3063-4055-820e-6db97374ba24","meta":{"resourceType":"Group","created":"2026-12-20T06:34:42.075Z","lastModified":"2026-12-20T06:34:42.075Z","location":"http://127.0.0.1:38319/scim/v2/Groups/c41bbb4c-3063-4055-820e-6db97374ba24"},"displayName":"sp5mcwx36g7r7-old"}'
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
      - rfc.delete.group-not-found
    url: http://127.0.0.1:38319/scim/v2/Groups/c41bbb4c-3063-4055-820e-6db97374ba24
    method: DELETE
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
      - rfc.delete.group-not-found
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx36g7r7-old%22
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
    body: '{"displayName":"sp5mcwxv9qmo0-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-not-listed
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4ecb2f82-b4c0-4f51-b887-39fda143991e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.462Z","lastModified":"2026-12-20T06:34:39.462Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4ecb2f82-b4c0-4f51-b887-39fda143991e"},"displayName":"sp5mcwxv9qmo0-old"}'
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
      - rfc.delete.group-not-listed
    url: http://127.0.0.1:38319/scim/v2/Groups/4ecb2f82-b4c0-4f51-b887-39fda143991e
    method: DELETE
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
      - rfc.delete.group-not-listed
    url: http://127.0.0.1:38319/scim/v2/Groups?count=20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b03dc54-4105-47e5-9306-2b1705a6722e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.447Z","lastModified":"2026-12-20T06:34:39.626Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6b03dc54-4105-47e5-9306-2b1705a6722e"},"displayName":"sp5mcwx2hcg21-support"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"269d2e0d-a928-4a1d-9e63-46123273259e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.478Z","lastModified":"2026-12-20T06:34:39.625Z","location":"http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"33d2f566-ba0c-4cd3-a43f-664c7380c08a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.528Z","lastModified":"2026-12-20T06:34:39.528Z","location":"http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a"},"displayName":"sp5mcwxv4lg6v-before"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64781b16-fd89-4cb0-9728-ad4433a4c6dd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.533Z","lastModified":"2026-12-20T06:34:39.533Z","location":"http://127.0.0.1:38319/scim/v2/Groups/64781b16-fd89-4cb0-9728-ad4433a4c6dd"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"},{"value":"67919dd9-bcd9-476b-894d-38931ef002de"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b855627b-0943-46b8-acfc-ca511bf836af","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.564Z","lastModified":"2026-12-20T06:34:39.564Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b855627b-0943-46b8-acfc-ca511bf836af"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f576c641-42aa-4bed-b296-1f8a15281e93","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.623Z","lastModified":"2026-12-20T06:34:39.623Z","location":"http://127.0.0.1:38319/scim/v2/Groups/f576c641-42aa-4bed-b296-1f8a15281e93"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":6}'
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
      - rfc.delete.group-not-listed
    url: http://127.0.0.1:38319/scim/v2/Groups?startIndex=-13&count=20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"269d2e0d-a928-4a1d-9e63-46123273259e","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.478Z","lastModified":"2026-12-20T06:34:39.625Z","location":"http://127.0.0.1:38319/scim/v2/Groups/269d2e0d-a928-4a1d-9e63-46123273259e"},"displayName":"sp5mcwx6lyszh-ops","members":[{"value":"cc119036-ad04-4012-8a22-15d9f95924c6"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"33d2f566-ba0c-4cd3-a43f-664c7380c08a","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.528Z","lastModified":"2026-12-20T06:34:39.528Z","location":"http://127.0.0.1:38319/scim/v2/Groups/33d2f566-ba0c-4cd3-a43f-664c7380c08a"},"displayName":"sp5mcwxv4lg6v-before"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64781b16-fd89-4cb0-9728-ad4433a4c6dd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.533Z","lastModified":"2026-12-20T06:34:39.533Z","location":"http://127.0.0.1:38319/scim/v2/Groups/64781b16-fd89-4cb0-9728-ad4433a4c6dd"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"},{"value":"67919dd9-bcd9-476b-894d-38931ef002de"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b855627b-0943-46b8-acfc-ca511bf836af","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.564Z","lastModified":"2026-12-20T06:34:39.564Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b855627b-0943-46b8-acfc-ca511bf836af"},"displayName":"sp5mcwxor4nyf-ops","members":[{"value":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f576c641-42aa-4bed-b296-1f8a15281e93","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.623Z","lastModified":"2026-12-20T06:34:39.623Z","location":"http://127.0.0.1:38319/scim/v2/Groups/f576c641-42aa-4bed-b296-1f8a15281e93"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ffeacd14-497e-4b58-84cd-c32286156270","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.666Z","lastModified":"2026-12-20T06:34:39.666Z","location":"http://127.0.0.1:38319/scim/v2/Groups/ffeacd14-497e-4b58-84cd-c32286156270"},"displayName":"sp5mcwxq6c5bz-ops","members":[{"value":"73e072b4-16dd-48b2-aa32-3db5cafadfc1"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":6}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxa02uvw-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-status
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c07f7d2-697c-4877-93a9-74f6159a26bf","meta":{"resourceType":"Group","created":"2026-12-20T06:34:47.551Z","lastModified":"2026-12-20T06:34:47.551Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1c07f7d2-697c-4877-93a9-74f6159a26bf"},"displayName":"sp5mcwxa02uvw-old"}'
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
      - rfc.delete.group-status
    url: http://127.0.0.1:38319/scim/v2/Groups/1c07f7d2-697c-4877-93a9-74f6159a26bf
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxado5qz-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-then-patch
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"61061489-6208-4f1c-b3f1-9aef75396655","meta":{"resourceType":"Group","created":"2026-12-20T06:34:46.309Z","lastModified":"2026-12-20T06:34:46.309Z","location":"http://127.0.0.1:38319/scim/v2/Groups/61061489-6208-4f1c-b3f1-9aef75396655"},"displayName":"sp5mcwxado5qz-old"}'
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
      - rfc.delete.group-then-patch
    url: http://127.0.0.1:38319/scim/v2/Groups/61061489-6208-4f1c-b3f1-9aef75396655
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxado5qz-back"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-then-patch
    url: http://127.0.0.1:38319/scim/v2/Groups/61061489-6208-4f1c-b3f1-9aef75396655
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      61061489-6208-4f1c-b3f1-9aef75396655 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu46d6o-old","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-then-put
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"077139cf-259d-4b1b-853f-0de91a3fa044","meta":{"resourceType":"Group","created":"2026-12-20T06:34:46.289Z","lastModified":"2026-12-20T06:34:46.289Z","location":"http://127.0.0.1:38319/scim/v2/Groups/077139cf-259d-4b1b-853f-0de91a3fa044"},"displayName":"sp5mcwxu46d6o-old"}'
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
      - rfc.delete.group-then-put
    url: http://127.0.0.1:38319/scim/v2/Groups/077139cf-259d-4b1b-853f-0de91a3fa044
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu46d6o-back","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.group-then-put
    url: http://127.0.0.1:38319/scim/v2/Groups/077139cf-259d-4b1b-853f-0de91a3fa044
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      077139cf-259d-4b1b-853f-0de91a3fa044 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxolcrqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxolcrqm-ada@example.com"}],"externalId":"sp5mcwxolcrqm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolcrqm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.id-not-reused
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b779d817-9391-43fa-be94-f3fa313fbbf9","externalId":"sp5mcwxolcrqm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.312Z","lastModified":"2026-12-20T06:34:46.312Z","location":"http://127.0.0.1:38319/scim/v2/Users/b779d817-9391-43fa-be94-f3fa313fbbf9"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.id-not-reused
    url: http://127.0.0.1:38319/scim/v2/Users/b779d817-9391-43fa-be94-f3fa313fbbf9
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Heir Quill sp5mcwxolcrqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxolcrqm-heir@example.com"}],"externalId":"sp5mcwxolcrqm-heir-ext","name":{"familyName":"Quill","givenName":"Heir"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolcrqm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.id-not-reused
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74b17abc-609d-4f5b-af30-29ab98980b71","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.085Z","lastModified":"2026-12-20T06:34:47.085Z","location":"http://127.0.0.1:38319/scim/v2/Users/74b17abc-609d-4f5b-af30-29ab98980b71"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-heir@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.id-not-reused
    url: http://127.0.0.1:38319/scim/v2/Users/74b17abc-609d-4f5b-af30-29ab98980b71
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74b17abc-609d-4f5b-af30-29ab98980b71","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.085Z","lastModified":"2026-12-20T06:34:47.085Z","location":"http://127.0.0.1:38319/scim/v2/Users/74b17abc-609d-4f5b-af30-29ab98980b71"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-heir@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxuxfy3n","emails":[{"primary":true,"type":"work","value":"sp5mcwxuxfy3n-ada@example.com"}],"externalId":"sp5mcwxuxfy3n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuxfy3n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.inactive-user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ebadf01-c344-46c5-a4a8-d54568c349b2","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.197Z","lastModified":"2026-12-20T06:34:46.197Z","location":"http://127.0.0.1:38319/scim/v2/Users/5ebadf01-c344-46c5-a4a8-d54568c349b2"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxfy3n","active":false,"emails":[{"value":"sp5mcwxuxfy3n-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.inactive-user
    url: http://127.0.0.1:38319/scim/v2/Users/5ebadf01-c344-46c5-a4a8-d54568c349b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ebadf01-c344-46c5-a4a8-d54568c349b2","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.197Z","lastModified":"2026-12-20T06:34:46.197Z","location":"http://127.0.0.1:38319/scim/v2/Users/5ebadf01-c344-46c5-a4a8-d54568c349b2"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxfy3n","active":false,"emails":[{"value":"sp5mcwxuxfy3n-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.inactive-user
    url: http://127.0.0.1:38319/scim/v2/Users/5ebadf01-c344-46c5-a4a8-d54568c349b2
    method: DELETE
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
      - rfc.delete.inactive-user
    url: http://127.0.0.1:38319/scim/v2/Users/5ebadf01-c344-46c5-a4a8-d54568c349b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      5ebadf01-c344-46c5-a4a8-d54568c349b2 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5k7jwp","emails":[{"primary":true,"type":"work","value":"sp5mcwx5k7jwp-ada@example.com"}],"externalId":"sp5mcwx5k7jwp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5k7jwp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9a34b86f-0d4e-47b8-a6b7-77f610f0d95b","externalId":"sp5mcwx5k7jwp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.948Z","lastModified":"2026-12-20T06:34:40.948Z","location":"http://127.0.0.1:38319/scim/v2/Users/9a34b86f-0d4e-47b8-a6b7-77f610f0d95b"},"userName":"sp5mcwx5k7jwp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5k7jwp","active":true,"emails":[{"value":"sp5mcwx5k7jwp-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx5k7jwp","emails":[{"primary":true,"type":"work","value":"sp5mcwx5k7jwp-ben@example.com"}],"externalId":"sp5mcwx5k7jwp-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5k7jwp-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad034fcd-92dc-42d5-be69-6d811f33af23","externalId":"sp5mcwx5k7jwp-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.966Z","lastModified":"2026-12-20T06:34:40.966Z","location":"http://127.0.0.1:38319/scim/v2/Users/ad034fcd-92dc-42d5-be69-6d811f33af23"},"userName":"sp5mcwx5k7jwp-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx5k7jwp","active":true,"emails":[{"value":"sp5mcwx5k7jwp-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9a34b86f-0d4e-47b8-a6b7-77f610f0d95b"},{"value":"ad034fcd-92dc-42d5-be69-6d811f33af23"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"44387f20-0764-4939-85e9-5b8ebbccbf23","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.091Z","lastModified":"2026-12-20T06:34:41.091Z","location":"http://127.0.0.1:38319/scim/v2/Groups/44387f20-0764-4939-85e9-5b8ebbccbf23"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9a34b86f-0d4e-47b8-a6b7-77f610f0d95b"},{"value":"ad034fcd-92dc-42d5-be69-6d811f33af23"}]}'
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
      - rfc.delete.member
    url: http://127.0.0.1:38319/scim/v2/Groups/44387f20-0764-4939-85e9-5b8ebbccbf23
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"44387f20-0764-4939-85e9-5b8ebbccbf23","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.091Z","lastModified":"2026-12-20T06:34:41.091Z","location":"http://127.0.0.1:38319/scim/v2/Groups/44387f20-0764-4939-85e9-5b8ebbccbf23"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9a34b86f-0d4e-47b8-a6b7-77f610f0d95b"},{"value":"ad034fcd-92dc-42d5-be69-6d811f33af23"}]}'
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
      - rfc.delete.member
    url: http://127.0.0.1:38319/scim/v2/Users/9a34b86f-0d4e-47b8-a6b7-77f610f0d95b
    method: DELETE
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
      - rfc.delete.member
    url: http://127.0.0.1:38319/scim/v2/Users/9a34b86f-0d4e-47b8-a6b7-77f610f0d95b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      9a34b86f-0d4e-47b8-a6b7-77f610f0d95b not found"}'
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
      - rfc.delete.member
    url: http://127.0.0.1:38319/scim/v2/Groups/44387f20-0764-4939-85e9-5b8ebbccbf23
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"44387f20-0764-4939-85e9-5b8ebbccbf23","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.091Z","lastModified":"2026-12-20T06:34:41.091Z","location":"http://127.0.0.1:38319/scim/v2/Groups/44387f20-0764-4939-85e9-5b8ebbccbf23"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9a34b86f-0d4e-47b8-a6b7-77f610f0d95b"},{"value":"ad034fcd-92dc-42d5-be69-6d811f33af23"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7svkxs","emails":[{"primary":true,"type":"work","value":"sp5mcwx7svkxs-ada@example.com"}],"externalId":"sp5mcwx7svkxs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7svkxs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member-leaves-group
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3f260fb2-cad3-4c8d-9bc9-ae0b77913bcb","externalId":"sp5mcwx7svkxs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.955Z","lastModified":"2026-12-20T06:34:40.955Z","location":"http://127.0.0.1:38319/scim/v2/Users/3f260fb2-cad3-4c8d-9bc9-ae0b77913bcb"},"userName":"sp5mcwx7svkxs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7svkxs","active":true,"emails":[{"value":"sp5mcwx7svkxs-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"3f260fb2-cad3-4c8d-9bc9-ae0b77913bcb"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member-leaves-group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"952d2889-4f60-4eb3-9a26-e8e34ecb31aa","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.042Z","lastModified":"2026-12-20T06:34:41.042Z","location":"http://127.0.0.1:38319/scim/v2/Groups/952d2889-4f60-4eb3-9a26-e8e34ecb31aa"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"3f260fb2-cad3-4c8d-9bc9-ae0b77913bcb"}]}'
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
      - rfc.delete.member-leaves-group
    url: http://127.0.0.1:38319/scim/v2/Groups/952d2889-4f60-4eb3-9a26-e8e34ecb31aa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"952d2889-4f60-4eb3-9a26-e8e34ecb31aa","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.042Z","lastModified":"2026-12-20T06:34:41.042Z","location":"http://127.0.0.1:38319/scim/v2/Groups/952d2889-4f60-4eb3-9a26-e8e34ecb31aa"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"3f260fb2-cad3-4c8d-9bc9-ae0b77913bcb"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7svkxs-probe","members":[{"value":"2beb8af6-f0fe-4000-8000-335e12c61b48"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.member-leaves-group
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c5993ddf-8872-4064-9f96-0a86633a6d7c","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.475Z","lastModified":"2026-12-20T06:34:41.475Z","location":"http://127.0.0.1:38319/scim/v2/Groups/c5993ddf-8872-4064-9f96-0a86633a6d7c"},"displayName":"sp5mcwx7svkxs-probe","members":[{"value":"2beb8af6-f0fe-4000-8000-335e12c61b48"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx39u9pi","emails":[{"primary":true,"type":"work","value":"sp5mcwx39u9pi-ada@example.com"}],"externalId":"sp5mcwx39u9pi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39u9pi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.not-counted
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5651db1f-bbaa-40ab-be14-aec6e6e64270","externalId":"sp5mcwx39u9pi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.122Z","lastModified":"2026-12-20T06:34:42.122Z","location":"http://127.0.0.1:38319/scim/v2/Users/5651db1f-bbaa-40ab-be14-aec6e6e64270"},"userName":"sp5mcwx39u9pi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx39u9pi","active":true,"emails":[{"value":"sp5mcwx39u9pi-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.not-counted
    url: http://127.0.0.1:38319/scim/v2/Users/5651db1f-bbaa-40ab-be14-aec6e6e64270
    method: DELETE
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
      - rfc.delete.not-counted
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx39u9pi-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8dc52","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8dc52-ada@example.com"}],"externalId":"sp5mcwxe8dc52-ada-ext","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8dc52-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.others-untouched
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be66de3e-3ec1-4708-a2b2-db4f6d4047a5","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.315Z","lastModified":"2026-12-20T06:34:46.315Z","location":"http://127.0.0.1:38319/scim/v2/Users/be66de3e-3ec1-4708-a2b2-db4f6d4047a5"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.others-untouched
    url: http://127.0.0.1:38319/scim/v2/Users/be66de3e-3ec1-4708-a2b2-db4f6d4047a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be66de3e-3ec1-4708-a2b2-db4f6d4047a5","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.315Z","lastModified":"2026-12-20T06:34:46.315Z","location":"http://127.0.0.1:38319/scim/v2/Users/be66de3e-3ec1-4708-a2b2-db4f6d4047a5"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Adam Quill sp5mcwxe8dc52","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8dc52-adam@example.com"}],"externalId":"sp5mcwxe8dc52-adam-ext","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8dc52-adam@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.others-untouched
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16acea46-ee61-4c95-a1d7-9ee6415455ff","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.030Z","lastModified":"2026-12-20T06:34:47.030Z","location":"http://127.0.0.1:38319/scim/v2/Users/16acea46-ee61-4c95-a1d7-9ee6415455ff"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.others-untouched
    url: http://127.0.0.1:38319/scim/v2/Users/16acea46-ee61-4c95-a1d7-9ee6415455ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16acea46-ee61-4c95-a1d7-9ee6415455ff","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.030Z","lastModified":"2026-12-20T06:34:47.030Z","location":"http://127.0.0.1:38319/scim/v2/Users/16acea46-ee61-4c95-a1d7-9ee6415455ff"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.others-untouched
    url: http://127.0.0.1:38319/scim/v2/Users/be66de3e-3ec1-4708-a2b2-db4f6d4047a5
    method: DELETE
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
      - rfc.delete.others-untouched
    url: http://127.0.0.1:38319/scim/v2/Users/16acea46-ee61-4c95-a1d7-9ee6415455ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16acea46-ee61-4c95-a1d7-9ee6415455ff","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.030Z","lastModified":"2026-12-20T06:34:47.030Z","location":"http://127.0.0.1:38319/scim/v2/Users/16acea46-ee61-4c95-a1d7-9ee6415455ff"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxvdc29v","emails":[{"primary":true,"type":"work","value":"sp5mcwxvdc29v-old@example.com"}],"externalId":"sp5mcwxvdc29v-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvdc29v-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4f06d63-3b02-487e-80d9-44768427e836","externalId":"sp5mcwxvdc29v-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.024Z","lastModified":"2026-12-20T06:34:46.024Z","location":"http://127.0.0.1:38319/scim/v2/Users/d4f06d63-3b02-487e-80d9-44768427e836"},"userName":"sp5mcwxvdc29v-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxvdc29v","active":true,"emails":[{"value":"sp5mcwxvdc29v-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user
    url: http://127.0.0.1:38319/scim/v2/Users/d4f06d63-3b02-487e-80d9-44768427e836
    method: DELETE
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
      - rfc.delete.user
    url: http://127.0.0.1:38319/scim/v2/Users/d4f06d63-3b02-487e-80d9-44768427e836
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      d4f06d63-3b02-487e-80d9-44768427e836 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxbek34p","emails":[{"primary":true,"type":"work","value":"sp5mcwxbek34p-old@example.com"}],"externalId":"sp5mcwxbek34p-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbek34p-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-again
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"673917a9-c8f8-4bda-a968-b5250beb36c7","externalId":"sp5mcwxbek34p-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.207Z","lastModified":"2026-12-20T06:34:46.207Z","location":"http://127.0.0.1:38319/scim/v2/Users/673917a9-c8f8-4bda-a968-b5250beb36c7"},"userName":"sp5mcwxbek34p-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxbek34p","active":true,"emails":[{"value":"sp5mcwxbek34p-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-again
    url: http://127.0.0.1:38319/scim/v2/Users/673917a9-c8f8-4bda-a968-b5250beb36c7
    method: DELETE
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
      - rfc.delete.user-again
    url: http://127.0.0.1:38319/scim/v2/Users/673917a9-c8f8-4bda-a968-b5250beb36c7
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      673917a9-c8f8-4bda-a968-b5250beb36c7 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxc4r3qc","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4r3qc-old@example.com"}],"externalId":"sp5mcwxc4r3qc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4r3qc-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-name-reusable
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9467b6c7-ed51-4720-8647-e7ee413b9e4a","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.130Z","lastModified":"2026-12-20T06:34:42.130Z","location":"http://127.0.0.1:38319/scim/v2/Users/9467b6c7-ed51-4720-8647-e7ee413b9e4a"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-name-reusable
    url: http://127.0.0.1:38319/scim/v2/Users/9467b6c7-ed51-4720-8647-e7ee413b9e4a
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxc4r3qc","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4r3qc-old@example.com"}],"externalId":"sp5mcwxc4r3qc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4r3qc-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-name-reusable
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9de95a34-bf05-430d-924b-3364fb55aa6a","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.335Z","lastModified":"2026-12-20T06:34:42.335Z","location":"http://127.0.0.1:38319/scim/v2/Users/9de95a34-bf05-430d-924b-3364fb55aa6a"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-name-reusable
    url: http://127.0.0.1:38319/scim/v2/Users/9de95a34-bf05-430d-924b-3364fb55aa6a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9de95a34-bf05-430d-924b-3364fb55aa6a","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.335Z","lastModified":"2026-12-20T06:34:42.335Z","location":"http://127.0.0.1:38319/scim/v2/Users/9de95a34-bf05-430d-924b-3364fb55aa6a"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5ga8eb","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ga8eb-old@example.com"}],"externalId":"sp5mcwx5ga8eb-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ga8eb-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-not-found
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"577cfc04-dab2-4900-9ea3-78005664be44","externalId":"sp5mcwx5ga8eb-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.063Z","lastModified":"2026-12-20T06:34:42.063Z","location":"http://127.0.0.1:38319/scim/v2/Users/577cfc04-dab2-4900-9ea3-78005664be44"},"userName":"sp5mcwx5ga8eb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5ga8eb","active":true,"emails":[{"value":"sp5mcwx5ga8eb-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-not-found
    url: http://127.0.0.1:38319/scim/v2/Users/577cfc04-dab2-4900-9ea3-78005664be44
    method: DELETE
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
      - rfc.delete.user-not-found
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5ga8eb-old%40example.com%22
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwx4lq07x","emails":[{"primary":true,"type":"work","value":"sp5mcwx4lq07x-old@example.com"}],"externalId":"sp5mcwx4lq07x-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4lq07x-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-not-listed
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ea6ff1f-7ac2-49fe-89ad-509dbd0c78b1","externalId":"sp5mcwx4lq07x-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.451Z","lastModified":"2026-12-20T06:34:39.451Z","location":"http://127.0.0.1:38319/scim/v2/Users/5ea6ff1f-7ac2-49fe-89ad-509dbd0c78b1"},"userName":"sp5mcwx4lq07x-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx4lq07x","active":true,"emails":[{"value":"sp5mcwx4lq07x-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-not-listed
    url: http://127.0.0.1:38319/scim/v2/Users/5ea6ff1f-7ac2-49fe-89ad-509dbd0c78b1
    method: DELETE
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
      - rfc.delete.user-not-listed
    url: http://127.0.0.1:38319/scim/v2/Users?count=20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8225775-2bec-4c32-b504-a12e2aad5088","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.824Z","lastModified":"2026-12-20T06:34:38.824Z","location":"http://127.0.0.1:38319/scim/v2/Users/d8225775-2bec-4c32-b504-a12e2aad5088"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2bda55a-4bea-449f-841c-d0ed2a8a7215","externalId":"sp5mcwxq15be9-it-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.306Z","lastModified":"2026-12-20T06:34:39.460Z","location":"http://127.0.0.1:38319/scim/v2/Users/e2bda55a-4bea-449f-841c-d0ed2a8a7215"},"userName":"sp5mcwxq15be9-it@example.com","name":{"familyName":"Quill","givenName":"It"},"displayName":"It
      Quill sp5mcwxq15be9","active":true,"emails":[{"value":"sp5mcwxq15be9-it@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4a4d712-47f8-4355-9fca-1f310f7b03a3","externalId":"sp5mcwx3hzrpc-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.352Z","lastModified":"2026-12-20T06:34:39.352Z","location":"http://127.0.0.1:38319/scim/v2/Users/c4a4d712-47f8-4355-9fca-1f310f7b03a3"},"userName":"sp5mcwx3hzrpc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-cy@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66a9422e-7259-4929-b1de-e5d5973a9aaa","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.380Z","lastModified":"2026-12-20T06:34:39.380Z","location":"http://127.0.0.1:38319/scim/v2/Users/66a9422e-7259-4929-b1de-e5d5973a9aaa"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6c1fhf","active":true,"emails":[{"value":"sp5mcwx6c1fhf-work@example.com","type":"work","primary":true},{"value":"sp5mcwx6c1fhf-home@example.com","type":"home"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cf1b9c45-8ef3-430d-8b30-a10c032261de","externalId":"sp5mcwx4yqpuc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.388Z","lastModified":"2026-12-20T06:34:39.388Z","location":"http://127.0.0.1:38319/scim/v2/Users/cf1b9c45-8ef3-430d-8b30-a10c032261de"},"userName":"sp5mcwx4yqpuc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75013b5d-7395-4bd3-b261-94a3cce00ced","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.394Z","lastModified":"2026-12-20T06:34:39.394Z","location":"http://127.0.0.1:38319/scim/v2/Users/75013b5d-7395-4bd3-b261-94a3cce00ced"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14b73c32-cbbb-4e9a-ac1a-af3f44043545","externalId":"sp5mcwxn2s4e6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.396Z","lastModified":"2026-12-20T06:34:39.396Z","location":"http://127.0.0.1:38319/scim/v2/Users/14b73c32-cbbb-4e9a-ac1a-af3f44043545"},"userName":"sp5mcwxn2s4e6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxn2s4e6","active":true,"emails":[{"value":"sp5mcwxn2s4e6-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bbf1a40-7816-4994-8e98-83dd0f2dfc35","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.397Z","lastModified":"2026-12-20T06:34:39.397Z","location":"http://127.0.0.1:38319/scim/v2/Users/2bbf1a40-7816-4994-8e98-83dd0f2dfc35"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2hcg21","active":true,"emails":[{"value":"sp5mcwx2hcg21-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc119036-ad04-4012-8a22-15d9f95924c6","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.405Z","lastModified":"2026-12-20T06:34:39.405Z","location":"http://127.0.0.1:38319/scim/v2/Users/cc119036-ad04-4012-8a22-15d9f95924c6"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3eaa7464-ce51-417d-ab88-55a578ac36fa","externalId":"sp5mcwx4yqpuc-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.437Z","lastModified":"2026-12-20T06:34:39.437Z","location":"http://127.0.0.1:38319/scim/v2/Users/3eaa7464-ce51-417d-ab88-55a578ac36fa"},"userName":"sp5mcwx4yqpuc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-cy@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70bc80f6-0f2d-4abf-a32a-acd2859bae76","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.438Z","lastModified":"2026-12-20T06:34:39.438Z","location":"http://127.0.0.1:38319/scim/v2/Users/70bc80f6-0f2d-4abf-a32a-acd2859bae76"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67919dd9-bcd9-476b-894d-38931ef002de","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.448Z","lastModified":"2026-12-20T06:34:39.448Z","location":"http://127.0.0.1:38319/scim/v2/Users/67919dd9-bcd9-476b-894d-38931ef002de"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.490Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb6e288f-5181-4381-880f-9d75660b7745","externalId":"sp5mcwx6c1fhf-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.458Z","lastModified":"2026-12-20T06:34:39.458Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb6e288f-5181-4381-880f-9d75660b7745"},"userName":"sp5mcwx6c1fhf-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
      Quill sp5mcwx6c1fhf","active":true},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"620bf2ae-9415-4def-a134-0b229ea77884","externalId":"sp5mcwxpelr6u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.485Z","lastModified":"2026-12-20T06:34:39.485Z","location":"http://127.0.0.1:38319/scim/v2/Users/620bf2ae-9415-4def-a134-0b229ea77884"},"userName":"sp5mcwxpelr6u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpelr6u","active":true,"emails":[{"value":"sp5mcwxpelr6u-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97a646d7-a0f5-4fae-a7a3-5e00b78b1305","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.492Z","lastModified":"2026-12-20T06:34:39.492Z","location":"http://127.0.0.1:38319/scim/v2/Users/97a646d7-a0f5-4fae-a7a3-5e00b78b1305"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrlwko2","active":true,"emails":[{"value":"sp5mcwxrlwko2-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.493Z","lastModified":"2026-12-20T06:34:39.493Z","location":"http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.494Z","lastModified":"2026-12-20T06:34:39.494Z","location":"http://127.0.0.1:38319/scim/v2/Users/c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53aede62-6da9-4f9e-8d27-532454f32bdc","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.505Z","lastModified":"2026-12-20T06:34:39.505Z","location":"http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":19}'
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
      - rfc.delete.user-not-listed
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=0&count=20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8225775-2bec-4c32-b504-a12e2aad5088","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.824Z","lastModified":"2026-12-20T06:34:38.824Z","location":"http://127.0.0.1:38319/scim/v2/Users/d8225775-2bec-4c32-b504-a12e2aad5088"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4a4d712-47f8-4355-9fca-1f310f7b03a3","externalId":"sp5mcwx3hzrpc-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.352Z","lastModified":"2026-12-20T06:34:39.352Z","location":"http://127.0.0.1:38319/scim/v2/Users/c4a4d712-47f8-4355-9fca-1f310f7b03a3"},"userName":"sp5mcwx3hzrpc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-cy@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66a9422e-7259-4929-b1de-e5d5973a9aaa","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.380Z","lastModified":"2026-12-20T06:34:39.380Z","location":"http://127.0.0.1:38319/scim/v2/Users/66a9422e-7259-4929-b1de-e5d5973a9aaa"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6c1fhf","active":true,"emails":[{"value":"sp5mcwx6c1fhf-work@example.com","type":"work","primary":true},{"value":"sp5mcwx6c1fhf-home@example.com","type":"home"}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cf1b9c45-8ef3-430d-8b30-a10c032261de","externalId":"sp5mcwx4yqpuc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.388Z","lastModified":"2026-12-20T06:34:39.388Z","location":"http://127.0.0.1:38319/scim/v2/Users/cf1b9c45-8ef3-430d-8b30-a10c032261de"},"userName":"sp5mcwx4yqpuc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75013b5d-7395-4bd3-b261-94a3cce00ced","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.394Z","lastModified":"2026-12-20T06:34:39.394Z","location":"http://127.0.0.1:38319/scim/v2/Users/75013b5d-7395-4bd3-b261-94a3cce00ced"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bbf1a40-7816-4994-8e98-83dd0f2dfc35","externalId":"sp5mcwx2hcg21-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.397Z","lastModified":"2026-12-20T06:34:39.397Z","location":"http://127.0.0.1:38319/scim/v2/Users/2bbf1a40-7816-4994-8e98-83dd0f2dfc35"},"userName":"sp5mcwx2hcg21-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2hcg21","active":true,"emails":[{"value":"sp5mcwx2hcg21-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc119036-ad04-4012-8a22-15d9f95924c6","externalId":"sp5mcwx6lyszh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.405Z","lastModified":"2026-12-20T06:34:39.405Z","location":"http://127.0.0.1:38319/scim/v2/Users/cc119036-ad04-4012-8a22-15d9f95924c6"},"userName":"sp5mcwx6lyszh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6lyszh","active":true,"emails":[{"value":"sp5mcwx6lyszh-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3eaa7464-ce51-417d-ab88-55a578ac36fa","externalId":"sp5mcwx4yqpuc-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.437Z","lastModified":"2026-12-20T06:34:39.437Z","location":"http://127.0.0.1:38319/scim/v2/Users/3eaa7464-ce51-417d-ab88-55a578ac36fa"},"userName":"sp5mcwx4yqpuc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx4yqpuc","active":true,"emails":[{"value":"sp5mcwx4yqpuc-cy@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"70bc80f6-0f2d-4abf-a32a-acd2859bae76","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.438Z","lastModified":"2026-12-20T06:34:39.438Z","location":"http://127.0.0.1:38319/scim/v2/Users/70bc80f6-0f2d-4abf-a32a-acd2859bae76"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67919dd9-bcd9-476b-894d-38931ef002de","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.448Z","lastModified":"2026-12-20T06:34:39.448Z","location":"http://127.0.0.1:38319/scim/v2/Users/67919dd9-bcd9-476b-894d-38931ef002de"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c5cb823-5d81-45ff-a748-358e395be151","externalId":"sp5mcwxq0l9zo-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.450Z","lastModified":"2026-12-20T06:34:39.563Z","location":"http://127.0.0.1:38319/scim/v2/Users/9c5cb823-5d81-45ff-a748-358e395be151"},"userName":"sp5mcwxq0l9zo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxq0l9zo","active":false,"emails":[{"value":"sp5mcwxq0l9zo-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb6e288f-5181-4381-880f-9d75660b7745","externalId":"sp5mcwx6c1fhf-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.458Z","lastModified":"2026-12-20T06:34:39.458Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb6e288f-5181-4381-880f-9d75660b7745"},"userName":"sp5mcwx6c1fhf-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
      Quill sp5mcwx6c1fhf","active":true},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"620bf2ae-9415-4def-a134-0b229ea77884","externalId":"sp5mcwxpelr6u-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.485Z","lastModified":"2026-12-20T06:34:39.485Z","location":"http://127.0.0.1:38319/scim/v2/Users/620bf2ae-9415-4def-a134-0b229ea77884"},"userName":"sp5mcwxpelr6u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpelr6u","active":true,"emails":[{"value":"sp5mcwxpelr6u-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97a646d7-a0f5-4fae-a7a3-5e00b78b1305","externalId":"sp5mcwxrlwko2-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.492Z","lastModified":"2026-12-20T06:34:39.492Z","location":"http://127.0.0.1:38319/scim/v2/Users/97a646d7-a0f5-4fae-a7a3-5e00b78b1305"},"userName":"sp5mcwxrlwko2-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrlwko2","active":true,"emails":[{"value":"sp5mcwxrlwko2-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"43046b9e-1b4b-4f15-a528-e81156e9e44e","externalId":"sp5mcwxt62q6p-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.493Z","lastModified":"2026-12-20T06:34:39.493Z","location":"http://127.0.0.1:38319/scim/v2/Users/43046b9e-1b4b-4f15-a528-e81156e9e44e"},"userName":"sp5mcwxt62q6p-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt62q6p","active":true,"emails":[{"value":"sp5mcwxt62q6p-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3bbacf5-168f-4b7f-b9bb-831e02bf1de0","externalId":"sp5mcwxor4nyf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.494Z","lastModified":"2026-12-20T06:34:39.494Z","location":"http://127.0.0.1:38319/scim/v2/Users/c3bbacf5-168f-4b7f-b9bb-831e02bf1de0"},"userName":"sp5mcwxor4nyf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxor4nyf","active":true,"emails":[{"value":"sp5mcwxor4nyf-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"53aede62-6da9-4f9e-8d27-532454f32bdc","externalId":"sp5mcwxfuccvz-target-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.505Z","lastModified":"2026-12-20T06:34:39.505Z","location":"http://127.0.0.1:38319/scim/v2/Users/53aede62-6da9-4f9e-8d27-532454f32bdc"},"userName":"sp5mcwxfuccvz-target@example.com","name":{"familyName":"Quill","givenName":"Target"},"displayName":"sp5mcwxfuccvz-before","active":true,"emails":[{"value":"sp5mcwxfuccvz-target@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9ae3ab3b-0d84-474a-8c9e-b9695cf810ac","externalId":"sp5mcwx59l59b-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.561Z","lastModified":"2026-12-20T06:34:39.561Z","location":"http://127.0.0.1:38319/scim/v2/Users/9ae3ab3b-0d84-474a-8c9e-b9695cf810ac"},"userName":"sp5mcwx59l59b-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx59l59b","active":true,"emails":[{"value":"sp5mcwx59l59b-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db7e0045-ba0c-4baa-a0d8-250f1dd47a9a","externalId":"sp5mcwxptkke1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.565Z","lastModified":"2026-12-20T06:34:39.565Z","location":"http://127.0.0.1:38319/scim/v2/Users/db7e0045-ba0c-4baa-a0d8-250f1dd47a9a"},"userName":"sp5mcwxptkke1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxptkke1","active":true,"emails":[{"value":"sp5mcwxptkke1-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"20b1c4c8-bb24-4370-a932-db71cf4a0a2f","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.566Z","lastModified":"2026-12-20T06:34:39.566Z","location":"http://127.0.0.1:38319/scim/v2/Users/20b1c4c8-bb24-4370-a932-db71cf4a0a2f"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":23}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx7jjlrb","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jjlrb-old@example.com"}],"externalId":"sp5mcwx7jjlrb-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jjlrb-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-status
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"482bf26d-9eec-4c40-b746-47f9752129b4","externalId":"sp5mcwx7jjlrb-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.594Z","lastModified":"2026-12-20T06:34:47.594Z","location":"http://127.0.0.1:38319/scim/v2/Users/482bf26d-9eec-4c40-b746-47f9752129b4"},"userName":"sp5mcwx7jjlrb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx7jjlrb","active":true,"emails":[{"value":"sp5mcwx7jjlrb-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-status
    url: http://127.0.0.1:38319/scim/v2/Users/482bf26d-9eec-4c40-b746-47f9752129b4
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxqs3q1l","emails":[{"primary":true,"type":"work","value":"sp5mcwxqs3q1l-old@example.com"}],"externalId":"sp5mcwxqs3q1l-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqs3q1l-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-then-patch
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71c1a41d-2189-41d5-9095-9e52757a9f14","externalId":"sp5mcwxqs3q1l-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.301Z","lastModified":"2026-12-20T06:34:46.301Z","location":"http://127.0.0.1:38319/scim/v2/Users/71c1a41d-2189-41d5-9095-9e52757a9f14"},"userName":"sp5mcwxqs3q1l-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqs3q1l","active":true,"emails":[{"value":"sp5mcwxqs3q1l-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-then-patch
    url: http://127.0.0.1:38319/scim/v2/Users/71c1a41d-2189-41d5-9095-9e52757a9f14
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"displayName","value":"sp5mcwxqs3q1l-back"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-then-patch
    url: http://127.0.0.1:38319/scim/v2/Users/71c1a41d-2189-41d5-9095-9e52757a9f14
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      71c1a41d-2189-41d5-9095-9e52757a9f14 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxa8i63u","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8i63u-old@example.com"}],"externalId":"sp5mcwxa8i63u-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8i63u-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-then-put
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4d3a6cc0-f1f5-4f20-b610-338c393fa76c","externalId":"sp5mcwxa8i63u-old-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.302Z","lastModified":"2026-12-20T06:34:46.302Z","location":"http://127.0.0.1:38319/scim/v2/Users/4d3a6cc0-f1f5-4f20-b610-338c393fa76c"},"userName":"sp5mcwxa8i63u-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxa8i63u","active":true,"emails":[{"value":"sp5mcwxa8i63u-old@example.com","type":"work","primary":true}]}'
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
      - rfc.delete.user-then-put
    url: http://127.0.0.1:38319/scim/v2/Users/4d3a6cc0-f1f5-4f20-b610-338c393fa76c
    method: DELETE
  response:
    body: ""
    headers:
      X-Powered-By:
      - Express
    status: No Content
    code: 204
    duration: 0s
- request:
    body: '{"active":true,"displayName":"sp5mcwxa8i63u-back","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8i63u-old@example.com"}],"externalId":"sp5mcwxa8i63u-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8i63u-old@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.delete.user-then-put
    url: http://127.0.0.1:38319/scim/v2/Users/4d3a6cc0-f1f5-4f20-b610-338c393fa76c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      4d3a6cc0-f1f5-4f20-b610-338c393fa76c not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
