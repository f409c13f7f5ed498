---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxqds1gc","emails":[{"primary":true,"type":"work","value":"sp5mcwxqds1gc-old.mail@example.com"}],"externalId":"sp5mcwxqds1gc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqds1gc-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c71fb2e8-cab4-43a6-b4ba-20580c49107d","externalId":"sp5mcwxqds1gc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.156Z","lastModified":"2026-12-24T22:34:48.156Z","location":"http://127.0.0.1:43367/scim/v2/Users/c71fb2e8-cab4-43a6-b4ba-20580c49107d"},"userName":"sp5mcwxqds1gc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqds1gc","active":true,"emails":[{"value":"sp5mcwxqds1gc-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqds1gc-old-ext%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c71fb2e8-cab4-43a6-b4ba-20580c49107d","externalId":"sp5mcwxqds1gc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.156Z","lastModified":"2026-12-24T22:34:48.156Z","location":"http://127.0.0.1:43367/scim/v2/Users/c71fb2e8-cab4-43a6-b4ba-20580c49107d"},"userName":"sp5mcwxqds1gc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqds1gc","active":true,"emails":[{"value":"sp5mcwxqds1gc-old.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.delete.external-id-not-found
    url: http://127.0.0.1:43367/scim/v2/Users/c71fb2e8-cab4-43a6-b4ba-20580c49107d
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqds1gc-old-ext%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64e21038-1c07-448f-a285-afb7a3aabcc1","meta":{"resourceType":"Group","created":"2026-12-24T22:34:11.868Z","lastModified":"2026-12-24T22:34:11.868Z","location":"http://127.0.0.1:43367/scim/v2/Groups/64e21038-1c07-448f-a285-afb7a3aabcc1"},"displayName":"sp5mcwxpyzz8w-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/64e21038-1c07-448f-a285-afb7a3aabcc1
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
    url: http://127.0.0.1:43367/scim/v2/Groups/64e21038-1c07-448f-a285-afb7a3aabcc1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      64e21038-1c07-448f-a285-afb7a3aabcc1 not found"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e3c3562f-611c-4a97-b5e7-eaa51b84b682","meta":{"resourceType":"Group","created":"2026-12-24T22:35:18.056Z","lastModified":"2026-12-24T22:35:18.056Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e3c3562f-611c-4a97-b5e7-eaa51b84b682"},"displayName":"sp5mcwx1b9t5h-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e3c3562f-611c-4a97-b5e7-eaa51b84b682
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e3c3562f-611c-4a97-b5e7-eaa51b84b682
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      e3c3562f-611c-4a97-b5e7-eaa51b84b682 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhia01u","emails":[{"primary":true,"type":"work","value":"sp5mcwxhia01u-ada.mail@example.com"}],"externalId":"sp5mcwxhia01u-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhia01u-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.592Z","lastModified":"2026-12-24T22:34:25.592Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/0d601cbf-ad1a-4ae8-ba02-42ab4be1034b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.592Z","lastModified":"2026-12-24T22:34:25.592Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-ops","members":[{"value":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f2ded721-7cb3-4a5d-8ed5-8f65203b24f7","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.620Z","lastModified":"2026-12-24T22:34:25.620Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f2ded721-7cb3-4a5d-8ed5-8f65203b24f7"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f2ded721-7cb3-4a5d-8ed5-8f65203b24f7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f2ded721-7cb3-4a5d-8ed5-8f65203b24f7","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.620Z","lastModified":"2026-12-24T22:34:25.620Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f2ded721-7cb3-4a5d-8ed5-8f65203b24f7"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-dev","members":[{"value":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f0d313fe-dbe3-4d13-a9c4-5fcaf86d1f40","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.649Z","lastModified":"2026-12-24T22:34:25.649Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f0d313fe-dbe3-4d13-a9c4-5fcaf86d1f40"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f0d313fe-dbe3-4d13-a9c4-5fcaf86d1f40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f0d313fe-dbe3-4d13-a9c4-5fcaf86d1f40","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.649Z","lastModified":"2026-12-24T22:34:25.649Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f0d313fe-dbe3-4d13-a9c4-5fcaf86d1f40"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f2ded721-7cb3-4a5d-8ed5-8f65203b24f7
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f2ded721-7cb3-4a5d-8ed5-8f65203b24f7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      f2ded721-7cb3-4a5d-8ed5-8f65203b24f7 not found"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/0d601cbf-ad1a-4ae8-ba02-42ab4be1034b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:25.592Z","lastModified":"2026-12-24T22:34:25.592Z","location":"http://127.0.0.1:43367/scim/v2/Users/0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhia01u","active":true,"emails":[{"value":"sp5mcwxhia01u-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f0d313fe-dbe3-4d13-a9c4-5fcaf86d1f40
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f0d313fe-dbe3-4d13-a9c4-5fcaf86d1f40","meta":{"resourceType":"Group","created":"2026-12-24T22:34:25.649Z","lastModified":"2026-12-24T22:34:25.649Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f0d313fe-dbe3-4d13-a9c4-5fcaf86d1f40"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"0d601cbf-ad1a-4ae8-ba02-42ab4be1034b"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d9778840-3724-45c3-bcdb-81ca907480ed","meta":{"resourceType":"Group","created":"2026-12-24T22:34:52.216Z","lastModified":"2026-12-24T22:34:52.216Z","location":"http://127.0.0.1:43367/scim/v2/Groups/d9778840-3724-45c3-bcdb-81ca907480ed"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/d9778840-3724-45c3-bcdb-81ca907480ed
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e08ef395-a89c-4835-8b37-f804d0694b68","meta":{"resourceType":"Group","created":"2026-12-24T22:34:52.237Z","lastModified":"2026-12-24T22:34:52.237Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e08ef395-a89c-4835-8b37-f804d0694b68"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e08ef395-a89c-4835-8b37-f804d0694b68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e08ef395-a89c-4835-8b37-f804d0694b68","meta":{"resourceType":"Group","created":"2026-12-24T22:34:52.237Z","lastModified":"2026-12-24T22:34:52.237Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e08ef395-a89c-4835-8b37-f804d0694b68"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6638a85a-5d65-475e-9d98-7de6259e5e05","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.232Z","lastModified":"2026-12-24T22:34:48.232Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6638a85a-5d65-475e-9d98-7de6259e5e05"},"displayName":"sp5mcwx36g7r7-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx36g7r7-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6638a85a-5d65-475e-9d98-7de6259e5e05","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.232Z","lastModified":"2026-12-24T22:34:48.232Z","location":"http://127.0.0.1:43367/scim/v2/Groups/6638a85a-5d65-475e-9d98-7de6259e5e05"},"displayName":"sp5mcwx36g7r7-old"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.delete.group-not-found
    url: http://127.0.0.1:43367/scim/v2/Groups/6638a85a-5d65-475e-9d98-7de6259e5e05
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx36g7r7-old%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"20990fc7-a7c7-4742-bae6-aeb9ba62f6ed","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.616Z","lastModified":"2026-12-24T22:34:24.616Z","location":"http://127.0.0.1:43367/scim/v2/Groups/20990fc7-a7c7-4742-bae6-aeb9ba62f6ed"},"displayName":"sp5mcwxv9qmo0-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/20990fc7-a7c7-4742-bae6-aeb9ba62f6ed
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
    url: http://127.0.0.1:43367/scim/v2/Groups?count=100
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":100,"totalResults":0}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?startIndex=-19&count=20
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e422ff4-24ce-4709-b62d-1f5e32819b4e","meta":{"resourceType":"Group","created":"2026-12-24T22:35:19.395Z","lastModified":"2026-12-24T22:35:19.395Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5e422ff4-24ce-4709-b62d-1f5e32819b4e"},"displayName":"sp5mcwxa02uvw-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/5e422ff4-24ce-4709-b62d-1f5e32819b4e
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f4cfb5b2-58fd-43b4-bab4-7e9a2459e622","meta":{"resourceType":"Group","created":"2026-12-24T22:34:19.030Z","lastModified":"2026-12-24T22:34:19.030Z","location":"http://127.0.0.1:43367/scim/v2/Groups/f4cfb5b2-58fd-43b4-bab4-7e9a2459e622"},"displayName":"sp5mcwxado5qz-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f4cfb5b2-58fd-43b4-bab4-7e9a2459e622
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
    url: http://127.0.0.1:43367/scim/v2/Groups/f4cfb5b2-58fd-43b4-bab4-7e9a2459e622
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      f4cfb5b2-58fd-43b4-bab4-7e9a2459e622 not found"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e9fec903-4d75-4c28-a97e-b43b86d24af8","meta":{"resourceType":"Group","created":"2026-12-24T22:34:18.927Z","lastModified":"2026-12-24T22:34:18.927Z","location":"http://127.0.0.1:43367/scim/v2/Groups/e9fec903-4d75-4c28-a97e-b43b86d24af8"},"displayName":"sp5mcwxu46d6o-old"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e9fec903-4d75-4c28-a97e-b43b86d24af8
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
    url: http://127.0.0.1:43367/scim/v2/Groups/e9fec903-4d75-4c28-a97e-b43b86d24af8
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      e9fec903-4d75-4c28-a97e-b43b86d24af8 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxolcrqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxolcrqm-ada.mail@example.com"}],"externalId":"sp5mcwxolcrqm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolcrqm-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3a3f854-298c-4655-b3ef-1a06e9ad1d7d","externalId":"sp5mcwxolcrqm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.021Z","lastModified":"2026-12-24T22:34:17.021Z","location":"http://127.0.0.1:43367/scim/v2/Users/f3a3f854-298c-4655-b3ef-1a06e9ad1d7d"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/f3a3f854-298c-4655-b3ef-1a06e9ad1d7d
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
    body: '{"active":true,"displayName":"Heir Quill sp5mcwxolcrqm","emails":[{"primary":true,"type":"work","value":"sp5mcwxolcrqm-heir.mail@example.com"}],"externalId":"sp5mcwxolcrqm-heir-ext","name":{"familyName":"Quill","givenName":"Heir"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxolcrqm-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64869b12-fe41-4059-a54e-dd49041c4a09","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.049Z","lastModified":"2026-12-24T22:34:17.049Z","location":"http://127.0.0.1:43367/scim/v2/Users/64869b12-fe41-4059-a54e-dd49041c4a09"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-heir.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/64869b12-fe41-4059-a54e-dd49041c4a09
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64869b12-fe41-4059-a54e-dd49041c4a09","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.049Z","lastModified":"2026-12-24T22:34:17.049Z","location":"http://127.0.0.1:43367/scim/v2/Users/64869b12-fe41-4059-a54e-dd49041c4a09"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
      Quill sp5mcwxolcrqm","active":true,"emails":[{"value":"sp5mcwxolcrqm-heir.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxuxfy3n","emails":[{"primary":true,"type":"work","value":"sp5mcwxuxfy3n-ada.mail@example.com"}],"externalId":"sp5mcwxuxfy3n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxuxfy3n-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dcc111c-e7f4-4bd3-8519-d4e704b50c00","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.818Z","lastModified":"2026-12-24T22:34:18.818Z","location":"http://127.0.0.1:43367/scim/v2/Users/7dcc111c-e7f4-4bd3-8519-d4e704b50c00"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxfy3n","active":false,"emails":[{"value":"sp5mcwxuxfy3n-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/7dcc111c-e7f4-4bd3-8519-d4e704b50c00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7dcc111c-e7f4-4bd3-8519-d4e704b50c00","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.818Z","lastModified":"2026-12-24T22:34:18.818Z","location":"http://127.0.0.1:43367/scim/v2/Users/7dcc111c-e7f4-4bd3-8519-d4e704b50c00"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxuxfy3n","active":false,"emails":[{"value":"sp5mcwxuxfy3n-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/7dcc111c-e7f4-4bd3-8519-d4e704b50c00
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
    url: http://127.0.0.1:43367/scim/v2/Users/7dcc111c-e7f4-4bd3-8519-d4e704b50c00
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      7dcc111c-e7f4-4bd3-8519-d4e704b50c00 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5k7jwp","emails":[{"primary":true,"type":"work","value":"sp5mcwx5k7jwp-ada.mail@example.com"}],"externalId":"sp5mcwx5k7jwp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5k7jwp-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e3e15ab-b675-4e70-ac79-c03df678c078","externalId":"sp5mcwx5k7jwp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.084Z","lastModified":"2026-12-24T22:34:17.084Z","location":"http://127.0.0.1:43367/scim/v2/Users/9e3e15ab-b675-4e70-ac79-c03df678c078"},"userName":"sp5mcwx5k7jwp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5k7jwp","active":true,"emails":[{"value":"sp5mcwx5k7jwp-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx5k7jwp","emails":[{"primary":true,"type":"work","value":"sp5mcwx5k7jwp-ben.mail@example.com"}],"externalId":"sp5mcwx5k7jwp-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5k7jwp-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6c58fc3-d401-4530-af59-322bf0ae8d17","externalId":"sp5mcwx5k7jwp-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:17.093Z","lastModified":"2026-12-24T22:34:17.093Z","location":"http://127.0.0.1:43367/scim/v2/Users/f6c58fc3-d401-4530-af59-322bf0ae8d17"},"userName":"sp5mcwx5k7jwp-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx5k7jwp","active":true,"emails":[{"value":"sp5mcwx5k7jwp-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9e3e15ab-b675-4e70-ac79-c03df678c078"},{"value":"f6c58fc3-d401-4530-af59-322bf0ae8d17"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8d2c7e62-09f6-4aa0-8c24-10f4658f7d61","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.125Z","lastModified":"2026-12-24T22:34:17.125Z","location":"http://127.0.0.1:43367/scim/v2/Groups/8d2c7e62-09f6-4aa0-8c24-10f4658f7d61"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9e3e15ab-b675-4e70-ac79-c03df678c078"},{"value":"f6c58fc3-d401-4530-af59-322bf0ae8d17"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/8d2c7e62-09f6-4aa0-8c24-10f4658f7d61
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8d2c7e62-09f6-4aa0-8c24-10f4658f7d61","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.125Z","lastModified":"2026-12-24T22:34:17.125Z","location":"http://127.0.0.1:43367/scim/v2/Groups/8d2c7e62-09f6-4aa0-8c24-10f4658f7d61"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9e3e15ab-b675-4e70-ac79-c03df678c078"},{"value":"f6c58fc3-d401-4530-af59-322bf0ae8d17"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9e3e15ab-b675-4e70-ac79-c03df678c078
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
    url: http://127.0.0.1:43367/scim/v2/Users/9e3e15ab-b675-4e70-ac79-c03df678c078
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      9e3e15ab-b675-4e70-ac79-c03df678c078 not found"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/8d2c7e62-09f6-4aa0-8c24-10f4658f7d61
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8d2c7e62-09f6-4aa0-8c24-10f4658f7d61","meta":{"resourceType":"Group","created":"2026-12-24T22:34:17.125Z","lastModified":"2026-12-24T22:34:17.125Z","location":"http://127.0.0.1:43367/scim/v2/Groups/8d2c7e62-09f6-4aa0-8c24-10f4658f7d61"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"9e3e15ab-b675-4e70-ac79-c03df678c078"},{"value":"f6c58fc3-d401-4530-af59-322bf0ae8d17"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7svkxs","emails":[{"primary":true,"type":"work","value":"sp5mcwx7svkxs-ada.mail@example.com"}],"externalId":"sp5mcwx7svkxs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7svkxs-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a94e9c52-69c4-4af1-baf9-93f2ccfeb3da","externalId":"sp5mcwx7svkxs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.329Z","lastModified":"2026-12-24T22:35:09.329Z","location":"http://127.0.0.1:43367/scim/v2/Users/a94e9c52-69c4-4af1-baf9-93f2ccfeb3da"},"userName":"sp5mcwx7svkxs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7svkxs","active":true,"emails":[{"value":"sp5mcwx7svkxs-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"a94e9c52-69c4-4af1-baf9-93f2ccfeb3da"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"988c5ecf-5ca3-4101-9115-944fc81a26b8","meta":{"resourceType":"Group","created":"2026-12-24T22:35:09.357Z","lastModified":"2026-12-24T22:35:09.357Z","location":"http://127.0.0.1:43367/scim/v2/Groups/988c5ecf-5ca3-4101-9115-944fc81a26b8"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"a94e9c52-69c4-4af1-baf9-93f2ccfeb3da"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/988c5ecf-5ca3-4101-9115-944fc81a26b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"988c5ecf-5ca3-4101-9115-944fc81a26b8","meta":{"resourceType":"Group","created":"2026-12-24T22:35:09.357Z","lastModified":"2026-12-24T22:35:09.357Z","location":"http://127.0.0.1:43367/scim/v2/Groups/988c5ecf-5ca3-4101-9115-944fc81a26b8"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"a94e9c52-69c4-4af1-baf9-93f2ccfeb3da"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8a3a9271-54cb-404c-a9b6-8652e187441b","meta":{"resourceType":"Group","created":"2026-12-24T22:35:09.394Z","lastModified":"2026-12-24T22:35:09.394Z","location":"http://127.0.0.1:43367/scim/v2/Groups/8a3a9271-54cb-404c-a9b6-8652e187441b"},"displayName":"sp5mcwx7svkxs-probe","members":[{"value":"2beb8af6-f0fe-4000-8000-335e12c61b48"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx39u9pi","emails":[{"primary":true,"type":"work","value":"sp5mcwx39u9pi-ada.mail@example.com"}],"externalId":"sp5mcwx39u9pi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx39u9pi-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99ccb43b-1369-497e-9c7d-f91c41fb0ac4","externalId":"sp5mcwx39u9pi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.484Z","lastModified":"2026-12-24T22:34:49.484Z","location":"http://127.0.0.1:43367/scim/v2/Users/99ccb43b-1369-497e-9c7d-f91c41fb0ac4"},"userName":"sp5mcwx39u9pi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx39u9pi","active":true,"emails":[{"value":"sp5mcwx39u9pi-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/99ccb43b-1369-497e-9c7d-f91c41fb0ac4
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx39u9pi-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8dc52","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8dc52-ada.mail@example.com"}],"externalId":"sp5mcwxe8dc52-ada-ext","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8dc52-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f5bebd7-00b3-481b-9a03-5729ff70d142","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.507Z","lastModified":"2026-12-24T22:34:44.507Z","location":"http://127.0.0.1:43367/scim/v2/Users/5f5bebd7-00b3-481b-9a03-5729ff70d142"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/5f5bebd7-00b3-481b-9a03-5729ff70d142
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f5bebd7-00b3-481b-9a03-5729ff70d142","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.507Z","lastModified":"2026-12-24T22:34:44.507Z","location":"http://127.0.0.1:43367/scim/v2/Users/5f5bebd7-00b3-481b-9a03-5729ff70d142"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Adam Quill sp5mcwxe8dc52","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8dc52-adam.mail@example.com"}],"externalId":"sp5mcwxe8dc52-adam-ext","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8dc52-adam@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c48bb8a2-c178-4178-a97c-b7c6e1e28492","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.518Z","lastModified":"2026-12-24T22:34:44.518Z","location":"http://127.0.0.1:43367/scim/v2/Users/c48bb8a2-c178-4178-a97c-b7c6e1e28492"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/c48bb8a2-c178-4178-a97c-b7c6e1e28492
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c48bb8a2-c178-4178-a97c-b7c6e1e28492","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.518Z","lastModified":"2026-12-24T22:34:44.518Z","location":"http://127.0.0.1:43367/scim/v2/Users/c48bb8a2-c178-4178-a97c-b7c6e1e28492"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/5f5bebd7-00b3-481b-9a03-5729ff70d142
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
    url: http://127.0.0.1:43367/scim/v2/Users/c48bb8a2-c178-4178-a97c-b7c6e1e28492
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c48bb8a2-c178-4178-a97c-b7c6e1e28492","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:44.518Z","lastModified":"2026-12-24T22:34:44.518Z","location":"http://127.0.0.1:43367/scim/v2/Users/c48bb8a2-c178-4178-a97c-b7c6e1e28492"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
      Quill sp5mcwxe8dc52","active":true,"emails":[{"value":"sp5mcwxe8dc52-adam.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxvdc29v","emails":[{"primary":true,"type":"work","value":"sp5mcwxvdc29v-old.mail@example.com"}],"externalId":"sp5mcwxvdc29v-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvdc29v-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fae26bdf-a861-4323-9c05-ef8c833e5347","externalId":"sp5mcwxvdc29v-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:11.983Z","lastModified":"2026-12-24T22:34:11.983Z","location":"http://127.0.0.1:43367/scim/v2/Users/fae26bdf-a861-4323-9c05-ef8c833e5347"},"userName":"sp5mcwxvdc29v-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxvdc29v","active":true,"emails":[{"value":"sp5mcwxvdc29v-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/fae26bdf-a861-4323-9c05-ef8c833e5347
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
    url: http://127.0.0.1:43367/scim/v2/Users/fae26bdf-a861-4323-9c05-ef8c833e5347
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      fae26bdf-a861-4323-9c05-ef8c833e5347 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxbek34p","emails":[{"primary":true,"type":"work","value":"sp5mcwxbek34p-old.mail@example.com"}],"externalId":"sp5mcwxbek34p-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbek34p-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2583914-f744-480f-9536-ca0ba369b7a8","externalId":"sp5mcwxbek34p-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.023Z","lastModified":"2026-12-24T22:35:18.023Z","location":"http://127.0.0.1:43367/scim/v2/Users/c2583914-f744-480f-9536-ca0ba369b7a8"},"userName":"sp5mcwxbek34p-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxbek34p","active":true,"emails":[{"value":"sp5mcwxbek34p-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/c2583914-f744-480f-9536-ca0ba369b7a8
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
    url: http://127.0.0.1:43367/scim/v2/Users/c2583914-f744-480f-9536-ca0ba369b7a8
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      c2583914-f744-480f-9536-ca0ba369b7a8 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxc4r3qc","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4r3qc-old.mail@example.com"}],"externalId":"sp5mcwxc4r3qc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4r3qc-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a2d0537-d416-4b56-aaf4-46017b16524f","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.136Z","lastModified":"2026-12-24T22:34:52.136Z","location":"http://127.0.0.1:43367/scim/v2/Users/7a2d0537-d416-4b56-aaf4-46017b16524f"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/7a2d0537-d416-4b56-aaf4-46017b16524f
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwxc4r3qc","emails":[{"primary":true,"type":"work","value":"sp5mcwxc4r3qc-old.mail@example.com"}],"externalId":"sp5mcwxc4r3qc-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc4r3qc-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6970942-6ccd-4ff0-b223-cf4061f9929c","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.177Z","lastModified":"2026-12-24T22:34:52.177Z","location":"http://127.0.0.1:43367/scim/v2/Users/a6970942-6ccd-4ff0-b223-cf4061f9929c"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/a6970942-6ccd-4ff0-b223-cf4061f9929c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a6970942-6ccd-4ff0-b223-cf4061f9929c","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:52.177Z","lastModified":"2026-12-24T22:34:52.177Z","location":"http://127.0.0.1:43367/scim/v2/Users/a6970942-6ccd-4ff0-b223-cf4061f9929c"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxc4r3qc","active":true,"emails":[{"value":"sp5mcwxc4r3qc-old.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwx5ga8eb","emails":[{"primary":true,"type":"work","value":"sp5mcwx5ga8eb-old.mail@example.com"}],"externalId":"sp5mcwx5ga8eb-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5ga8eb-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a046f5ff-e193-4000-99ae-0042ee84c4d7","externalId":"sp5mcwx5ga8eb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.072Z","lastModified":"2026-12-24T22:34:48.072Z","location":"http://127.0.0.1:43367/scim/v2/Users/a046f5ff-e193-4000-99ae-0042ee84c4d7"},"userName":"sp5mcwx5ga8eb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5ga8eb","active":true,"emails":[{"value":"sp5mcwx5ga8eb-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5ga8eb-old%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a046f5ff-e193-4000-99ae-0042ee84c4d7","externalId":"sp5mcwx5ga8eb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.072Z","lastModified":"2026-12-24T22:34:48.072Z","location":"http://127.0.0.1:43367/scim/v2/Users/a046f5ff-e193-4000-99ae-0042ee84c4d7"},"userName":"sp5mcwx5ga8eb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx5ga8eb","active":true,"emails":[{"value":"sp5mcwx5ga8eb-old.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.delete.user-not-found
    url: http://127.0.0.1:43367/scim/v2/Users/a046f5ff-e193-4000-99ae-0042ee84c4d7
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5ga8eb-old%40example.com%22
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwx4lq07x","emails":[{"primary":true,"type":"work","value":"sp5mcwx4lq07x-old.mail@example.com"}],"externalId":"sp5mcwx4lq07x-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4lq07x-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ffc40608-92f2-457b-a249-f9afba7ce777","externalId":"sp5mcwx4lq07x-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.548Z","lastModified":"2026-12-24T22:34:24.548Z","location":"http://127.0.0.1:43367/scim/v2/Users/ffc40608-92f2-457b-a249-f9afba7ce777"},"userName":"sp5mcwx4lq07x-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx4lq07x","active":true,"emails":[{"value":"sp5mcwx4lq07x-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/ffc40608-92f2-457b-a249-f9afba7ce777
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
    url: http://127.0.0.1:43367/scim/v2/Users?count=100
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":100,"totalResults":0}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=-19&count=20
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwx7jjlrb","emails":[{"primary":true,"type":"work","value":"sp5mcwx7jjlrb-old.mail@example.com"}],"externalId":"sp5mcwx7jjlrb-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx7jjlrb-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9c7fa1c9-9e0f-4658-8f9d-b21271860b9a","externalId":"sp5mcwx7jjlrb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:19.366Z","lastModified":"2026-12-24T22:35:19.366Z","location":"http://127.0.0.1:43367/scim/v2/Users/9c7fa1c9-9e0f-4658-8f9d-b21271860b9a"},"userName":"sp5mcwx7jjlrb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwx7jjlrb","active":true,"emails":[{"value":"sp5mcwx7jjlrb-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9c7fa1c9-9e0f-4658-8f9d-b21271860b9a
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
    body: '{"active":true,"displayName":"Old Quill sp5mcwxqs3q1l","emails":[{"primary":true,"type":"work","value":"sp5mcwxqs3q1l-old.mail@example.com"}],"externalId":"sp5mcwxqs3q1l-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqs3q1l-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d4512c7e-236a-4f14-a567-bb6c320752ac","externalId":"sp5mcwxqs3q1l-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.969Z","lastModified":"2026-12-24T22:34:18.969Z","location":"http://127.0.0.1:43367/scim/v2/Users/d4512c7e-236a-4f14-a567-bb6c320752ac"},"userName":"sp5mcwxqs3q1l-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxqs3q1l","active":true,"emails":[{"value":"sp5mcwxqs3q1l-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/d4512c7e-236a-4f14-a567-bb6c320752ac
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
    url: http://127.0.0.1:43367/scim/v2/Users/d4512c7e-236a-4f14-a567-bb6c320752ac
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      d4512c7e-236a-4f14-a567-bb6c320752ac not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Old Quill sp5mcwxa8i63u","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8i63u-old.mail@example.com"}],"externalId":"sp5mcwxa8i63u-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8i63u-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2c6fc49-0ce5-4e12-8004-68458c586824","externalId":"sp5mcwxa8i63u-old-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:18.872Z","lastModified":"2026-12-24T22:34:18.872Z","location":"http://127.0.0.1:43367/scim/v2/Users/f2c6fc49-0ce5-4e12-8004-68458c586824"},"userName":"sp5mcwxa8i63u-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
      Quill sp5mcwxa8i63u","active":true,"emails":[{"value":"sp5mcwxa8i63u-old.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/f2c6fc49-0ce5-4e12-8004-68458c586824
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
    body: '{"active":true,"displayName":"sp5mcwxa8i63u-back","emails":[{"primary":true,"type":"work","value":"sp5mcwxa8i63u-old.mail@example.com"}],"externalId":"sp5mcwxa8i63u-old-ext","name":{"familyName":"Quill","givenName":"Old"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxa8i63u-old@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/f2c6fc49-0ce5-4e12-8004-68458c586824
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      f2c6fc49-0ce5-4e12-8004-68458c586824 not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
