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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abb64a5a-92af-4a00-8aa2-b32ab6ba0965","externalId":"sp5mcwxqds1gc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.629Z","lastModified":"2026-12-24T19:52:46.629Z","location":"http://127.0.0.1:38545/scim/v2/Users/abb64a5a-92af-4a00-8aa2-b32ab6ba0965"},"userName":"sp5mcwxqds1gc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqds1gc-old-ext%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"abb64a5a-92af-4a00-8aa2-b32ab6ba0965","externalId":"sp5mcwxqds1gc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.629Z","lastModified":"2026-12-24T19:52:46.629Z","location":"http://127.0.0.1:38545/scim/v2/Users/abb64a5a-92af-4a00-8aa2-b32ab6ba0965"},"userName":"sp5mcwxqds1gc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/abb64a5a-92af-4a00-8aa2-b32ab6ba0965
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxqds1gc-old-ext%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"14ab7447-da2e-43d8-bc45-9730f8b727d0","meta":{"resourceType":"Group","created":"2026-12-24T19:52:35.393Z","lastModified":"2026-12-24T19:52:35.393Z","location":"http://127.0.0.1:38545/scim/v2/Groups/14ab7447-da2e-43d8-bc45-9730f8b727d0"},"displayName":"sp5mcwxpyzz8w-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/14ab7447-da2e-43d8-bc45-9730f8b727d0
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
    url: http://127.0.0.1:38545/scim/v2/Groups/14ab7447-da2e-43d8-bc45-9730f8b727d0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      14ab7447-da2e-43d8-bc45-9730f8b727d0 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"d4897a17-8529-434f-8a7a-f96095528504","meta":{"resourceType":"Group","created":"2026-12-24T19:53:02.459Z","lastModified":"2026-12-24T19:53:02.459Z","location":"http://127.0.0.1:38545/scim/v2/Groups/d4897a17-8529-434f-8a7a-f96095528504"},"displayName":"sp5mcwx1b9t5h-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/d4897a17-8529-434f-8a7a-f96095528504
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
    url: http://127.0.0.1:38545/scim/v2/Groups/d4897a17-8529-434f-8a7a-f96095528504
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      d4897a17-8529-434f-8a7a-f96095528504 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b102aa56-9673-4183-bb7e-b5afe6382847","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.024Z","lastModified":"2026-12-24T19:52:40.024Z","location":"http://127.0.0.1:38545/scim/v2/Users/b102aa56-9673-4183-bb7e-b5afe6382847"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b102aa56-9673-4183-bb7e-b5afe6382847
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b102aa56-9673-4183-bb7e-b5afe6382847","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.024Z","lastModified":"2026-12-24T19:52:40.024Z","location":"http://127.0.0.1:38545/scim/v2/Users/b102aa56-9673-4183-bb7e-b5afe6382847"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxhia01u-ops","members":[{"value":"b102aa56-9673-4183-bb7e-b5afe6382847"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"869487fa-42ef-4568-8182-b6888d20e1e7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.040Z","lastModified":"2026-12-24T19:52:40.040Z","location":"http://127.0.0.1:38545/scim/v2/Groups/869487fa-42ef-4568-8182-b6888d20e1e7"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"b102aa56-9673-4183-bb7e-b5afe6382847"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/869487fa-42ef-4568-8182-b6888d20e1e7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"869487fa-42ef-4568-8182-b6888d20e1e7","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.040Z","lastModified":"2026-12-24T19:52:40.040Z","location":"http://127.0.0.1:38545/scim/v2/Groups/869487fa-42ef-4568-8182-b6888d20e1e7"},"displayName":"sp5mcwxhia01u-ops","members":[{"value":"b102aa56-9673-4183-bb7e-b5afe6382847"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxhia01u-dev","members":[{"value":"b102aa56-9673-4183-bb7e-b5afe6382847"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"af68ce16-da6e-4d8b-a9ca-f84535b0e9b2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.047Z","lastModified":"2026-12-24T19:52:40.047Z","location":"http://127.0.0.1:38545/scim/v2/Groups/af68ce16-da6e-4d8b-a9ca-f84535b0e9b2"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"b102aa56-9673-4183-bb7e-b5afe6382847"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/af68ce16-da6e-4d8b-a9ca-f84535b0e9b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"af68ce16-da6e-4d8b-a9ca-f84535b0e9b2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.047Z","lastModified":"2026-12-24T19:52:40.047Z","location":"http://127.0.0.1:38545/scim/v2/Groups/af68ce16-da6e-4d8b-a9ca-f84535b0e9b2"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"b102aa56-9673-4183-bb7e-b5afe6382847"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/869487fa-42ef-4568-8182-b6888d20e1e7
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
    url: http://127.0.0.1:38545/scim/v2/Groups/869487fa-42ef-4568-8182-b6888d20e1e7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      869487fa-42ef-4568-8182-b6888d20e1e7 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/b102aa56-9673-4183-bb7e-b5afe6382847
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b102aa56-9673-4183-bb7e-b5afe6382847","externalId":"sp5mcwxhia01u-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:40.024Z","lastModified":"2026-12-24T19:52:40.024Z","location":"http://127.0.0.1:38545/scim/v2/Users/b102aa56-9673-4183-bb7e-b5afe6382847"},"userName":"sp5mcwxhia01u-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Groups/af68ce16-da6e-4d8b-a9ca-f84535b0e9b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"af68ce16-da6e-4d8b-a9ca-f84535b0e9b2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:40.047Z","lastModified":"2026-12-24T19:52:40.047Z","location":"http://127.0.0.1:38545/scim/v2/Groups/af68ce16-da6e-4d8b-a9ca-f84535b0e9b2"},"displayName":"sp5mcwxhia01u-dev","members":[{"value":"b102aa56-9673-4183-bb7e-b5afe6382847"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8cc40564-d2ee-4550-ac49-eb28fc022cc2","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.005Z","lastModified":"2026-12-24T19:52:48.005Z","location":"http://127.0.0.1:38545/scim/v2/Groups/8cc40564-d2ee-4550-ac49-eb28fc022cc2"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/8cc40564-d2ee-4550-ac49-eb28fc022cc2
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f3226702-f8dd-43cf-866d-f1f29e8ab2a5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.030Z","lastModified":"2026-12-24T19:52:48.030Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f3226702-f8dd-43cf-866d-f1f29e8ab2a5"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/f3226702-f8dd-43cf-866d-f1f29e8ab2a5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f3226702-f8dd-43cf-866d-f1f29e8ab2a5","meta":{"resourceType":"Group","created":"2026-12-24T19:52:48.030Z","lastModified":"2026-12-24T19:52:48.030Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f3226702-f8dd-43cf-866d-f1f29e8ab2a5"},"displayName":"sp5mcwxfxb1zt-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b66b1203-0942-404b-8058-6180676f0485","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.648Z","lastModified":"2026-12-24T19:52:46.648Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b66b1203-0942-404b-8058-6180676f0485"},"displayName":"sp5mcwx36g7r7-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx36g7r7-old%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b66b1203-0942-404b-8058-6180676f0485","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.648Z","lastModified":"2026-12-24T19:52:46.648Z","location":"http://127.0.0.1:38545/scim/v2/Groups/b66b1203-0942-404b-8058-6180676f0485"},"displayName":"sp5mcwx36g7r7-old"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/b66b1203-0942-404b-8058-6180676f0485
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwx36g7r7-old%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"98da71a5-4e59-41f4-b2d8-03b909852bab","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.584Z","lastModified":"2026-12-24T19:52:39.584Z","location":"http://127.0.0.1:38545/scim/v2/Groups/98da71a5-4e59-41f4-b2d8-03b909852bab"},"displayName":"sp5mcwxv9qmo0-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/98da71a5-4e59-41f4-b2d8-03b909852bab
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
    url: http://127.0.0.1:38545/scim/v2/Groups?count=100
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
    url: http://127.0.0.1:38545/scim/v2/Groups?startIndex=-19&count=20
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"02289969-4b62-4265-96a6-46d3450a3276","meta":{"resourceType":"Group","created":"2026-12-24T19:53:03.698Z","lastModified":"2026-12-24T19:53:03.698Z","location":"http://127.0.0.1:38545/scim/v2/Groups/02289969-4b62-4265-96a6-46d3450a3276"},"displayName":"sp5mcwxa02uvw-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/02289969-4b62-4265-96a6-46d3450a3276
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fe978868-7086-427c-a505-9def32ad229b","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.905Z","lastModified":"2026-12-24T19:52:37.905Z","location":"http://127.0.0.1:38545/scim/v2/Groups/fe978868-7086-427c-a505-9def32ad229b"},"displayName":"sp5mcwxado5qz-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/fe978868-7086-427c-a505-9def32ad229b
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
    url: http://127.0.0.1:38545/scim/v2/Groups/fe978868-7086-427c-a505-9def32ad229b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      fe978868-7086-427c-a505-9def32ad229b not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"96278d36-a1d1-4e63-bcec-cba6edebc995","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.866Z","lastModified":"2026-12-24T19:52:37.866Z","location":"http://127.0.0.1:38545/scim/v2/Groups/96278d36-a1d1-4e63-bcec-cba6edebc995"},"displayName":"sp5mcwxu46d6o-old"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/96278d36-a1d1-4e63-bcec-cba6edebc995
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
    url: http://127.0.0.1:38545/scim/v2/Groups/96278d36-a1d1-4e63-bcec-cba6edebc995
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      96278d36-a1d1-4e63-bcec-cba6edebc995 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ab998a77-01b6-4b99-91ec-aea502c6df8f","externalId":"sp5mcwxolcrqm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.364Z","lastModified":"2026-12-24T19:52:37.364Z","location":"http://127.0.0.1:38545/scim/v2/Users/ab998a77-01b6-4b99-91ec-aea502c6df8f"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ab998a77-01b6-4b99-91ec-aea502c6df8f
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c38afd6d-14e4-4bc9-8dec-4487af2f1c34","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.380Z","lastModified":"2026-12-24T19:52:37.380Z","location":"http://127.0.0.1:38545/scim/v2/Users/c38afd6d-14e4-4bc9-8dec-4487af2f1c34"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:38545/scim/v2/Users/c38afd6d-14e4-4bc9-8dec-4487af2f1c34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c38afd6d-14e4-4bc9-8dec-4487af2f1c34","externalId":"sp5mcwxolcrqm-heir-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.380Z","lastModified":"2026-12-24T19:52:37.380Z","location":"http://127.0.0.1:38545/scim/v2/Users/c38afd6d-14e4-4bc9-8dec-4487af2f1c34"},"userName":"sp5mcwxolcrqm-ada@example.com","name":{"familyName":"Quill","givenName":"Heir"},"displayName":"Heir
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9926f33-af82-485f-bd88-51ab9cba30b8","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.812Z","lastModified":"2026-12-24T19:52:37.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/b9926f33-af82-485f-bd88-51ab9cba30b8"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b9926f33-af82-485f-bd88-51ab9cba30b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b9926f33-af82-485f-bd88-51ab9cba30b8","externalId":"sp5mcwxuxfy3n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.812Z","lastModified":"2026-12-24T19:52:37.812Z","location":"http://127.0.0.1:38545/scim/v2/Users/b9926f33-af82-485f-bd88-51ab9cba30b8"},"userName":"sp5mcwxuxfy3n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b9926f33-af82-485f-bd88-51ab9cba30b8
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
    url: http://127.0.0.1:38545/scim/v2/Users/b9926f33-af82-485f-bd88-51ab9cba30b8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      b9926f33-af82-485f-bd88-51ab9cba30b8 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"55438339-7bfe-4010-a7e5-1098358af860","externalId":"sp5mcwx5k7jwp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.388Z","lastModified":"2026-12-24T19:52:37.388Z","location":"http://127.0.0.1:38545/scim/v2/Users/55438339-7bfe-4010-a7e5-1098358af860"},"userName":"sp5mcwx5k7jwp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8a76084e-e9a2-4adf-90e5-542510a58a1f","externalId":"sp5mcwx5k7jwp-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.390Z","lastModified":"2026-12-24T19:52:37.390Z","location":"http://127.0.0.1:38545/scim/v2/Users/8a76084e-e9a2-4adf-90e5-542510a58a1f"},"userName":"sp5mcwx5k7jwp-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"55438339-7bfe-4010-a7e5-1098358af860"},{"value":"8a76084e-e9a2-4adf-90e5-542510a58a1f"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"92935e28-cb52-4f18-b318-39ddabc86f3c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.396Z","lastModified":"2026-12-24T19:52:37.396Z","location":"http://127.0.0.1:38545/scim/v2/Groups/92935e28-cb52-4f18-b318-39ddabc86f3c"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"55438339-7bfe-4010-a7e5-1098358af860"},{"value":"8a76084e-e9a2-4adf-90e5-542510a58a1f"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/92935e28-cb52-4f18-b318-39ddabc86f3c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"92935e28-cb52-4f18-b318-39ddabc86f3c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.396Z","lastModified":"2026-12-24T19:52:37.396Z","location":"http://127.0.0.1:38545/scim/v2/Groups/92935e28-cb52-4f18-b318-39ddabc86f3c"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"55438339-7bfe-4010-a7e5-1098358af860"},{"value":"8a76084e-e9a2-4adf-90e5-542510a58a1f"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/55438339-7bfe-4010-a7e5-1098358af860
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
    url: http://127.0.0.1:38545/scim/v2/Users/55438339-7bfe-4010-a7e5-1098358af860
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      55438339-7bfe-4010-a7e5-1098358af860 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/92935e28-cb52-4f18-b318-39ddabc86f3c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"92935e28-cb52-4f18-b318-39ddabc86f3c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:37.396Z","lastModified":"2026-12-24T19:52:37.396Z","location":"http://127.0.0.1:38545/scim/v2/Groups/92935e28-cb52-4f18-b318-39ddabc86f3c"},"displayName":"sp5mcwx5k7jwp-ops","members":[{"value":"55438339-7bfe-4010-a7e5-1098358af860"},{"value":"8a76084e-e9a2-4adf-90e5-542510a58a1f"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b20959d-28bc-4991-b198-80eb64aedce1","externalId":"sp5mcwx7svkxs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.824Z","lastModified":"2026-12-24T19:52:55.824Z","location":"http://127.0.0.1:38545/scim/v2/Users/2b20959d-28bc-4991-b198-80eb64aedce1"},"userName":"sp5mcwx7svkxs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"2b20959d-28bc-4991-b198-80eb64aedce1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b001c9b-e441-4375-bae3-5840ffbe900c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:55.851Z","lastModified":"2026-12-24T19:52:55.851Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9b001c9b-e441-4375-bae3-5840ffbe900c"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"2b20959d-28bc-4991-b198-80eb64aedce1"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/9b001c9b-e441-4375-bae3-5840ffbe900c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b001c9b-e441-4375-bae3-5840ffbe900c","meta":{"resourceType":"Group","created":"2026-12-24T19:52:55.851Z","lastModified":"2026-12-24T19:52:55.851Z","location":"http://127.0.0.1:38545/scim/v2/Groups/9b001c9b-e441-4375-bae3-5840ffbe900c"},"displayName":"sp5mcwx7svkxs-ops","members":[{"value":"2b20959d-28bc-4991-b198-80eb64aedce1"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e7443b1-8129-4ce7-a1ca-bec0d12cdec4","meta":{"resourceType":"Group","created":"2026-12-24T19:52:55.868Z","lastModified":"2026-12-24T19:52:55.868Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5e7443b1-8129-4ce7-a1ca-bec0d12cdec4"},"displayName":"sp5mcwx7svkxs-probe","members":[{"value":"2beb8af6-f0fe-4000-8000-335e12c61b48"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d25aeaa-c243-4482-ad3d-89506fc056f3","externalId":"sp5mcwx39u9pi-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.942Z","lastModified":"2026-12-24T19:52:46.942Z","location":"http://127.0.0.1:38545/scim/v2/Users/8d25aeaa-c243-4482-ad3d-89506fc056f3"},"userName":"sp5mcwx39u9pi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8d25aeaa-c243-4482-ad3d-89506fc056f3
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx39u9pi-ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7dc43d0-baa0-41c5-9b92-7e444e55b8cf","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.428Z","lastModified":"2026-12-24T19:52:45.428Z","location":"http://127.0.0.1:38545/scim/v2/Users/d7dc43d0-baa0-41c5-9b92-7e444e55b8cf"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d7dc43d0-baa0-41c5-9b92-7e444e55b8cf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7dc43d0-baa0-41c5-9b92-7e444e55b8cf","externalId":"sp5mcwxe8dc52-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.428Z","lastModified":"2026-12-24T19:52:45.428Z","location":"http://127.0.0.1:38545/scim/v2/Users/d7dc43d0-baa0-41c5-9b92-7e444e55b8cf"},"userName":"sp5mcwxe8dc52-ada@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbcfc586-b185-4ea4-9e0f-38c6fc0bf9f6","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.442Z","lastModified":"2026-12-24T19:52:45.442Z","location":"http://127.0.0.1:38545/scim/v2/Users/bbcfc586-b185-4ea4-9e0f-38c6fc0bf9f6"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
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
    url: http://127.0.0.1:38545/scim/v2/Users/bbcfc586-b185-4ea4-9e0f-38c6fc0bf9f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbcfc586-b185-4ea4-9e0f-38c6fc0bf9f6","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.442Z","lastModified":"2026-12-24T19:52:45.442Z","location":"http://127.0.0.1:38545/scim/v2/Users/bbcfc586-b185-4ea4-9e0f-38c6fc0bf9f6"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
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
    url: http://127.0.0.1:38545/scim/v2/Users/d7dc43d0-baa0-41c5-9b92-7e444e55b8cf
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
    url: http://127.0.0.1:38545/scim/v2/Users/bbcfc586-b185-4ea4-9e0f-38c6fc0bf9f6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbcfc586-b185-4ea4-9e0f-38c6fc0bf9f6","externalId":"sp5mcwxe8dc52-adam-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:45.442Z","lastModified":"2026-12-24T19:52:45.442Z","location":"http://127.0.0.1:38545/scim/v2/Users/bbcfc586-b185-4ea4-9e0f-38c6fc0bf9f6"},"userName":"sp5mcwxe8dc52-adam@example.com","name":{"familyName":"sp5mcwxe8dc52","givenName":"Adam"},"displayName":"Adam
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a46d89d-173c-4713-87da-ee3a4bd883c3","externalId":"sp5mcwxvdc29v-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:35.434Z","lastModified":"2026-12-24T19:52:35.434Z","location":"http://127.0.0.1:38545/scim/v2/Users/1a46d89d-173c-4713-87da-ee3a4bd883c3"},"userName":"sp5mcwxvdc29v-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/1a46d89d-173c-4713-87da-ee3a4bd883c3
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
    url: http://127.0.0.1:38545/scim/v2/Users/1a46d89d-173c-4713-87da-ee3a4bd883c3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      1a46d89d-173c-4713-87da-ee3a4bd883c3 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a1381b4-a398-4d45-9440-f642384912d9","externalId":"sp5mcwxbek34p-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.428Z","lastModified":"2026-12-24T19:53:02.428Z","location":"http://127.0.0.1:38545/scim/v2/Users/1a1381b4-a398-4d45-9440-f642384912d9"},"userName":"sp5mcwxbek34p-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/1a1381b4-a398-4d45-9440-f642384912d9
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
    url: http://127.0.0.1:38545/scim/v2/Users/1a1381b4-a398-4d45-9440-f642384912d9
    method: DELETE
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      1a1381b4-a398-4d45-9440-f642384912d9 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4f96962-401e-4be8-96ac-d52c64326272","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.952Z","lastModified":"2026-12-24T19:52:47.952Z","location":"http://127.0.0.1:38545/scim/v2/Users/c4f96962-401e-4be8-96ac-d52c64326272"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/c4f96962-401e-4be8-96ac-d52c64326272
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61c7bd8e-665f-4e62-b5cf-526fefaa54c5","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.984Z","lastModified":"2026-12-24T19:52:47.984Z","location":"http://127.0.0.1:38545/scim/v2/Users/61c7bd8e-665f-4e62-b5cf-526fefaa54c5"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/61c7bd8e-665f-4e62-b5cf-526fefaa54c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"61c7bd8e-665f-4e62-b5cf-526fefaa54c5","externalId":"sp5mcwxc4r3qc-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.984Z","lastModified":"2026-12-24T19:52:47.984Z","location":"http://127.0.0.1:38545/scim/v2/Users/61c7bd8e-665f-4e62-b5cf-526fefaa54c5"},"userName":"sp5mcwxc4r3qc-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"767df4d6-8909-465f-a0c1-1510518ab88c","externalId":"sp5mcwx5ga8eb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.617Z","lastModified":"2026-12-24T19:52:46.617Z","location":"http://127.0.0.1:38545/scim/v2/Users/767df4d6-8909-465f-a0c1-1510518ab88c"},"userName":"sp5mcwx5ga8eb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5ga8eb-old%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"767df4d6-8909-465f-a0c1-1510518ab88c","externalId":"sp5mcwx5ga8eb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.617Z","lastModified":"2026-12-24T19:52:46.617Z","location":"http://127.0.0.1:38545/scim/v2/Users/767df4d6-8909-465f-a0c1-1510518ab88c"},"userName":"sp5mcwx5ga8eb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/767df4d6-8909-465f-a0c1-1510518ab88c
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5ga8eb-old%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5363d870-71ba-4b21-8f8f-9d75b010aae1","externalId":"sp5mcwx4lq07x-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.557Z","lastModified":"2026-12-24T19:52:39.557Z","location":"http://127.0.0.1:38545/scim/v2/Users/5363d870-71ba-4b21-8f8f-9d75b010aae1"},"userName":"sp5mcwx4lq07x-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/5363d870-71ba-4b21-8f8f-9d75b010aae1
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
    url: http://127.0.0.1:38545/scim/v2/Users?count=100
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
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=-19&count=20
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f29cdab6-99c3-41d2-a11d-903044b7f7fb","externalId":"sp5mcwx7jjlrb-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.686Z","lastModified":"2026-12-24T19:53:03.686Z","location":"http://127.0.0.1:38545/scim/v2/Users/f29cdab6-99c3-41d2-a11d-903044b7f7fb"},"userName":"sp5mcwx7jjlrb-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/f29cdab6-99c3-41d2-a11d-903044b7f7fb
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80901e45-4e3c-47a2-90e3-d640501605a8","externalId":"sp5mcwxqs3q1l-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.890Z","lastModified":"2026-12-24T19:52:37.890Z","location":"http://127.0.0.1:38545/scim/v2/Users/80901e45-4e3c-47a2-90e3-d640501605a8"},"userName":"sp5mcwxqs3q1l-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/80901e45-4e3c-47a2-90e3-d640501605a8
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
    url: http://127.0.0.1:38545/scim/v2/Users/80901e45-4e3c-47a2-90e3-d640501605a8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      80901e45-4e3c-47a2-90e3-d640501605a8 not found"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f91e8f2b-3edd-4b7d-89c2-4e97e7d8848c","externalId":"sp5mcwxa8i63u-old-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:37.841Z","lastModified":"2026-12-24T19:52:37.841Z","location":"http://127.0.0.1:38545/scim/v2/Users/f91e8f2b-3edd-4b7d-89c2-4e97e7d8848c"},"userName":"sp5mcwxa8i63u-old@example.com","name":{"familyName":"Quill","givenName":"Old"},"displayName":"Old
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
    url: http://127.0.0.1:38545/scim/v2/Users/f91e8f2b-3edd-4b7d-89c2-4e97e7d8848c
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
    url: http://127.0.0.1:38545/scim/v2/Users/f91e8f2b-3edd-4b7d-89c2-4e97e7d8848c
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"404","detail":"Resource
      f91e8f2b-3edd-4b7d-89c2-4e97e7d8848c not found"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Not Found
    code: 404
    duration: 0s
