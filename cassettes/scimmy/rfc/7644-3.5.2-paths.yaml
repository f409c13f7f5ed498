---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbe7cml","emails":[{"primary":true,"type":"work","value":"sp5mcwxbe7cml-ada@example.com"}],"externalId":"sp5mcwxbe7cml-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbe7cml-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8e7bb3d-2376-4dbc-8159-3d3772e95310","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.419Z","lastModified":"2026-12-20T06:50:36.419Z","location":"http://127.0.0.1:37045/scim/v2/Users/d8e7bb3d-2376-4dbc-8159-3d3772e95310"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbe7cml","active":true,"emails":[{"value":"sp5mcwxbe7cml-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.add-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/d8e7bb3d-2376-4dbc-8159-3d3772e95310
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d8e7bb3d-2376-4dbc-8159-3d3772e95310","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.419Z","lastModified":"2026-12-20T06:50:36.419Z","location":"http://127.0.0.1:37045/scim/v2/Users/d8e7bb3d-2376-4dbc-8159-3d3772e95310"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbe7cml","active":true,"emails":[{"value":"sp5mcwxbe7cml-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:employeeNumber","value":"sp5mcwxbe7cml-71"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.add-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/d8e7bb3d-2376-4dbc-8159-3d3772e95310
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d8e7bb3d-2376-4dbc-8159-3d3772e95310","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.419Z","lastModified":"2026-12-20T06:50:36.459Z","location":"http://127.0.0.1:37045/scim/v2/Users/d8e7bb3d-2376-4dbc-8159-3d3772e95310"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbe7cml","active":true,"emails":[{"value":"sp5mcwxbe7cml-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbe7cml-71"}}'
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
      - rfc.patch.add-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/d8e7bb3d-2376-4dbc-8159-3d3772e95310
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d8e7bb3d-2376-4dbc-8159-3d3772e95310","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.419Z","lastModified":"2026-12-20T06:50:36.459Z","location":"http://127.0.0.1:37045/scim/v2/Users/d8e7bb3d-2376-4dbc-8159-3d3772e95310"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbe7cml","active":true,"emails":[{"value":"sp5mcwxbe7cml-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbe7cml-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7hlz95","emails":[{"primary":true,"type":"work","value":"sp5mcwx7hlz95-ada@example.com"}],"externalId":"sp5mcwx7hlz95-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwx7hlz95-71"},"userName":"sp5mcwx7hlz95-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.extension-as-path
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"230cdcc4-0e7d-483e-b031-d213a1c66d70","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.630Z","lastModified":"2026-12-20T06:50:35.630Z","location":"http://127.0.0.1:37045/scim/v2/Users/230cdcc4-0e7d-483e-b031-d213a1c66d70"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7hlz95","active":true,"emails":[{"value":"sp5mcwx7hlz95-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx7hlz95-71","department":"tours"}}'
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
      - rfc.patch.extension-as-path
    url: http://127.0.0.1:37045/scim/v2/Users/230cdcc4-0e7d-483e-b031-d213a1c66d70
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"230cdcc4-0e7d-483e-b031-d213a1c66d70","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.630Z","lastModified":"2026-12-20T06:50:35.630Z","location":"http://127.0.0.1:37045/scim/v2/Users/230cdcc4-0e7d-483e-b031-d213a1c66d70"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7hlz95","active":true,"emails":[{"value":"sp5mcwx7hlz95-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx7hlz95-71","department":"tours"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User","value":{"department":"research"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.extension-as-path
    url: http://127.0.0.1:37045/scim/v2/Users/230cdcc4-0e7d-483e-b031-d213a1c66d70
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"230cdcc4-0e7d-483e-b031-d213a1c66d70","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.630Z","lastModified":"2026-12-20T06:50:35.675Z","location":"http://127.0.0.1:37045/scim/v2/Users/230cdcc4-0e7d-483e-b031-d213a1c66d70"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7hlz95","active":true,"emails":[{"value":"sp5mcwx7hlz95-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx7hlz95-71","department":"research"}}'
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
      - rfc.patch.extension-as-path
    url: http://127.0.0.1:37045/scim/v2/Users/230cdcc4-0e7d-483e-b031-d213a1c66d70
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"230cdcc4-0e7d-483e-b031-d213a1c66d70","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.630Z","lastModified":"2026-12-20T06:50:35.675Z","location":"http://127.0.0.1:37045/scim/v2/Users/230cdcc4-0e7d-483e-b031-d213a1c66d70"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7hlz95","active":true,"emails":[{"value":"sp5mcwx7hlz95-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx7hlz95-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq0dxis","emails":[{"primary":true,"type":"work","value":"sp5mcwxq0dxis-ada@example.com"}],"externalId":"sp5mcwxq0dxis-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxq0dxis-71"},"userName":"sp5mcwxq0dxis-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.extension-without-path
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"101e8442-52e2-4dc8-ae75-6687f91c0380","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.452Z","lastModified":"2026-12-20T06:50:36.452Z","location":"http://127.0.0.1:37045/scim/v2/Users/101e8442-52e2-4dc8-ae75-6687f91c0380"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0dxis","active":true,"emails":[{"value":"sp5mcwxq0dxis-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxq0dxis-71","department":"tours"}}'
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
      - rfc.patch.extension-without-path
    url: http://127.0.0.1:37045/scim/v2/Users/101e8442-52e2-4dc8-ae75-6687f91c0380
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"101e8442-52e2-4dc8-ae75-6687f91c0380","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.452Z","lastModified":"2026-12-20T06:50:36.452Z","location":"http://127.0.0.1:37045/scim/v2/Users/101e8442-52e2-4dc8-ae75-6687f91c0380"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0dxis","active":true,"emails":[{"value":"sp5mcwxq0dxis-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxq0dxis-71","department":"tours"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","value":{"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.extension-without-path
    url: http://127.0.0.1:37045/scim/v2/Users/101e8442-52e2-4dc8-ae75-6687f91c0380
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"101e8442-52e2-4dc8-ae75-6687f91c0380","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.452Z","lastModified":"2026-12-20T06:50:36.554Z","location":"http://127.0.0.1:37045/scim/v2/Users/101e8442-52e2-4dc8-ae75-6687f91c0380"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0dxis","active":true,"emails":[{"value":"sp5mcwxq0dxis-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxq0dxis-71","department":"research"}}'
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
      - rfc.patch.extension-without-path
    url: http://127.0.0.1:37045/scim/v2/Users/101e8442-52e2-4dc8-ae75-6687f91c0380
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"101e8442-52e2-4dc8-ae75-6687f91c0380","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.452Z","lastModified":"2026-12-20T06:50:36.554Z","location":"http://127.0.0.1:37045/scim/v2/Users/101e8442-52e2-4dc8-ae75-6687f91c0380"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0dxis","active":true,"emails":[{"value":"sp5mcwxq0dxis-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxq0dxis-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs0ahnu","emails":[{"primary":true,"type":"work","value":"sp5mcwxs0ahnu-ada@example.com"},{"type":"home","value":"sp5mcwxs0ahnu-home@example.com"}],"externalId":"sp5mcwxs0ahnu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs0ahnu-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e4d91c-b450-4ebb-b3c8-44674f7eb7d1","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.626Z","lastModified":"2026-12-20T06:50:35.626Z","location":"http://127.0.0.1:37045/scim/v2/Users/14e4d91c-b450-4ebb-b3c8-44674f7eb7d1"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs0ahnu","active":true,"emails":[{"value":"sp5mcwxs0ahnu-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxs0ahnu-home@example.com","type":"home"}]}'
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
      - rfc.patch.filter-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users/14e4d91c-b450-4ebb-b3c8-44674f7eb7d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e4d91c-b450-4ebb-b3c8-44674f7eb7d1","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.626Z","lastModified":"2026-12-20T06:50:35.626Z","location":"http://127.0.0.1:37045/scim/v2/Users/14e4d91c-b450-4ebb-b3c8-44674f7eb7d1"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs0ahnu","active":true,"emails":[{"value":"sp5mcwxs0ahnu-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxs0ahnu-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails[value
      eq \"SP5MCWXS0AHNU-HOME@example.com\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users/14e4d91c-b450-4ebb-b3c8-44674f7eb7d1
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
      - rfc.patch.filter-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users/14e4d91c-b450-4ebb-b3c8-44674f7eb7d1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"14e4d91c-b450-4ebb-b3c8-44674f7eb7d1","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.626Z","lastModified":"2026-12-20T06:50:35.679Z","location":"http://127.0.0.1:37045/scim/v2/Users/14e4d91c-b450-4ebb-b3c8-44674f7eb7d1"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs0ahnu","active":true,"emails":[{"value":"sp5mcwxs0ahnu-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxs0ahnu-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"},{"locality":"st.
      ives [east]: quay","type":"home"}],"displayName":"Ada Quill sp5mcwxnwjqp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxnwjqp1-ada@example.com"}],"externalId":"sp5mcwxnwjqp1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnwjqp1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-punctuation
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b27b3372-a2e3-4d6e-9b91-761095cac01b","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.620Z","lastModified":"2026-12-20T06:50:35.620Z","location":"http://127.0.0.1:37045/scim/v2/Users/b27b3372-a2e3-4d6e-9b91-761095cac01b"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnwjqp1","active":true,"emails":[{"value":"sp5mcwxnwjqp1-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"st.
      ives [east]: quay","type":"home"}]}'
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
      - rfc.patch.filter-with-punctuation
    url: http://127.0.0.1:37045/scim/v2/Users/b27b3372-a2e3-4d6e-9b91-761095cac01b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b27b3372-a2e3-4d6e-9b91-761095cac01b","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.620Z","lastModified":"2026-12-20T06:50:35.620Z","location":"http://127.0.0.1:37045/scim/v2/Users/b27b3372-a2e3-4d6e-9b91-761095cac01b"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnwjqp1","active":true,"emails":[{"value":"sp5mcwxnwjqp1-ada@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"st.
      ives [east]: quay","type":"home"}]}'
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
      eq \"st. ives [east]: quay\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-punctuation
    url: http://127.0.0.1:37045/scim/v2/Users/b27b3372-a2e3-4d6e-9b91-761095cac01b
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidPath","detail":"Invalid
      path ''addresses[locality eq \"st. ives [east]: quay\"]'' for ''remove'' op
      of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpcnp1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxpcnp1n-ada@example.com"}],"externalId":"sp5mcwxpcnp1n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpcnp1n-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.invalid-path-type
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb33b04e-40d5-4e6c-be49-892bb7025ecf","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.425Z","lastModified":"2026-12-20T06:50:36.425Z","location":"http://127.0.0.1:37045/scim/v2/Users/cb33b04e-40d5-4e6c-be49-892bb7025ecf"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpcnp1n","active":true,"emails":[{"value":"sp5mcwxpcnp1n-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.invalid-path-type
    url: http://127.0.0.1:37045/scim/v2/Users/cb33b04e-40d5-4e6c-be49-892bb7025ecf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb33b04e-40d5-4e6c-be49-892bb7025ecf","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.425Z","lastModified":"2026-12-20T06:50:36.425Z","location":"http://127.0.0.1:37045/scim/v2/Users/cb33b04e-40d5-4e6c-be49-892bb7025ecf"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpcnp1n","active":true,"emails":[{"value":"sp5mcwxpcnp1n-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name..familyName","value":"lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.invalid-path-type
    url: http://127.0.0.1:37045/scim/v2/Users/cb33b04e-40d5-4e6c-be49-892bb7025ecf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cb33b04e-40d5-4e6c-be49-892bb7025ecf","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.425Z","lastModified":"2026-12-20T06:50:36.509Z","location":"http://127.0.0.1:37045/scim/v2/Users/cb33b04e-40d5-4e6c-be49-892bb7025ecf"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpcnp1n","active":true,"emails":[{"value":"sp5mcwxpcnp1n-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbxqvxm","emails":[{"primary":true,"type":"work","value":"sp5mcwxbxqvxm-ada@example.com"}],"externalId":"sp5mcwxbxqvxm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxbxqvxm-71"},"userName":"sp5mcwxbxqvxm-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.keeps-extension
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"992c67a7-efc9-4e5d-8b19-a1bda850b0ff","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.444Z","lastModified":"2026-12-20T06:50:36.444Z","location":"http://127.0.0.1:37045/scim/v2/Users/992c67a7-efc9-4e5d-8b19-a1bda850b0ff"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbxqvxm","active":true,"emails":[{"value":"sp5mcwxbxqvxm-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbxqvxm-71","department":"tours"}}'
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
      - rfc.patch.keeps-extension
    url: http://127.0.0.1:37045/scim/v2/Users/992c67a7-efc9-4e5d-8b19-a1bda850b0ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"992c67a7-efc9-4e5d-8b19-a1bda850b0ff","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.444Z","lastModified":"2026-12-20T06:50:36.444Z","location":"http://127.0.0.1:37045/scim/v2/Users/992c67a7-efc9-4e5d-8b19-a1bda850b0ff"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbxqvxm","active":true,"emails":[{"value":"sp5mcwxbxqvxm-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbxqvxm-71","department":"tours"}}'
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
      sp5mcwxbxqvxm"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.keeps-extension
    url: http://127.0.0.1:37045/scim/v2/Users/992c67a7-efc9-4e5d-8b19-a1bda850b0ff
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"992c67a7-efc9-4e5d-8b19-a1bda850b0ff","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.444Z","lastModified":"2026-12-20T06:50:36.471Z","location":"http://127.0.0.1:37045/scim/v2/Users/992c67a7-efc9-4e5d-8b19-a1bda850b0ff"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxbxqvxm","active":true,"emails":[{"value":"sp5mcwxbxqvxm-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbxqvxm-71","department":"tours"}}'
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
      - rfc.patch.keeps-extension
    url: http://127.0.0.1:37045/scim/v2/Users/992c67a7-efc9-4e5d-8b19-a1bda850b0ff
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"992c67a7-efc9-4e5d-8b19-a1bda850b0ff","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.444Z","lastModified":"2026-12-20T06:50:36.471Z","location":"http://127.0.0.1:37045/scim/v2/Users/992c67a7-efc9-4e5d-8b19-a1bda850b0ff"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxbxqvxm","active":true,"emails":[{"value":"sp5mcwxbxqvxm-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbxqvxm-71","department":"tours"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxezpwux","emails":[{"primary":true,"type":"work","value":"sp5mcwxezpwux-ada@example.com"},{"type":"home","value":"sp5mcwxezpwux-home@example.com"}],"externalId":"sp5mcwxezpwux-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxezpwux-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.malformed-path
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.413Z","lastModified":"2026-12-20T06:50:36.413Z","location":"http://127.0.0.1:37045/scim/v2/Users/07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxezpwux","active":true,"emails":[{"value":"sp5mcwxezpwux-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxezpwux-home@example.com","type":"home"}]}'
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
      - rfc.patch.malformed-path
    url: http://127.0.0.1:37045/scim/v2/Users/07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.413Z","lastModified":"2026-12-20T06:50:36.413Z","location":"http://127.0.0.1:37045/scim/v2/Users/07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxezpwux","active":true,"emails":[{"value":"sp5mcwxezpwux-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxezpwux-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"emails[type
      eq \"home\""}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.malformed-path
    url: http://127.0.0.1:37045/scim/v2/Users/07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidPath","detail":"Invalid
      path ''emails[type eq \"home\"'' for ''remove'' op of operation 1 in PatchOp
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
      - rfc.patch.malformed-path
    url: http://127.0.0.1:37045/scim/v2/Users/07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.413Z","lastModified":"2026-12-20T06:50:36.413Z","location":"http://127.0.0.1:37045/scim/v2/Users/07fe2d2d-c620-4fc1-90ab-f8b7759aa9e8"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxezpwux","active":true,"emails":[{"value":"sp5mcwxezpwux-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxezpwux-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxb906p6","emails":[{"primary":true,"type":"work","value":"sp5mcwxb906p6-ada@example.com"}],"externalId":"sp5mcwxb906p6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb906p6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.manager
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd31d3b9-d22e-46bd-8e42-7bac45d50293","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.400Z","lastModified":"2026-12-20T06:50:34.400Z","location":"http://127.0.0.1:37045/scim/v2/Users/bd31d3b9-d22e-46bd-8e42-7bac45d50293"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxb906p6","emails":[{"primary":true,"type":"work","value":"sp5mcwxb906p6-ben@example.com"}],"externalId":"sp5mcwxb906p6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb906p6-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.manager
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd87f040-6337-4378-a1af-647cc3b990f8","externalId":"sp5mcwxb906p6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.408Z","lastModified":"2026-12-20T06:50:34.408Z","location":"http://127.0.0.1:37045/scim/v2/Users/bd87f040-6337-4378-a1af-647cc3b990f8"},"userName":"sp5mcwxb906p6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxb906p6","emails":[{"primary":true,"type":"work","value":"sp5mcwxb906p6-cy@example.com"}],"externalId":"sp5mcwxb906p6-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb906p6-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.manager
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8f095adc-b04f-4da6-9956-a7317afbb621","externalId":"sp5mcwxb906p6-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.438Z","lastModified":"2026-12-20T06:50:34.438Z","location":"http://127.0.0.1:37045/scim/v2/Users/8f095adc-b04f-4da6-9956-a7317afbb621"},"userName":"sp5mcwxb906p6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.manager
    url: http://127.0.0.1:37045/scim/v2/Users/bd31d3b9-d22e-46bd-8e42-7bac45d50293
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd31d3b9-d22e-46bd-8e42-7bac45d50293","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.400Z","lastModified":"2026-12-20T06:50:34.400Z","location":"http://127.0.0.1:37045/scim/v2/Users/bd31d3b9-d22e-46bd-8e42-7bac45d50293"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager","value":{"value":"bd87f040-6337-4378-a1af-647cc3b990f8"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.manager
    url: http://127.0.0.1:37045/scim/v2/Users/bd31d3b9-d22e-46bd-8e42-7bac45d50293
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bd31d3b9-d22e-46bd-8e42-7bac45d50293","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.400Z","lastModified":"2026-12-20T06:50:34.468Z","location":"http://127.0.0.1:37045/scim/v2/Users/bd31d3b9-d22e-46bd-8e42-7bac45d50293"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"bd87f040-6337-4378-a1af-647cc3b990f8"}}}'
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
      - rfc.patch.manager
    url: http://127.0.0.1:37045/scim/v2/Users/bd31d3b9-d22e-46bd-8e42-7bac45d50293
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bd31d3b9-d22e-46bd-8e42-7bac45d50293","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.400Z","lastModified":"2026-12-20T06:50:34.468Z","location":"http://127.0.0.1:37045/scim/v2/Users/bd31d3b9-d22e-46bd-8e42-7bac45d50293"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"bd87f040-6337-4378-a1af-647cc3b990f8"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager.value","value":"8f095adc-b04f-4da6-9956-a7317afbb621"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.manager
    url: http://127.0.0.1:37045/scim/v2/Users/bd31d3b9-d22e-46bd-8e42-7bac45d50293
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager.value''
      does not match any values for ''replace'' op of operation 1 in PatchOp request
      body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrybbra","emails":[{"primary":true,"type":"work","value":"sp5mcwxrybbra-ada@example.com"},{"type":"home","value":"sp5mcwxrybbra-home@example.com"}],"externalId":"sp5mcwxrybbra-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrybbra-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.no-array-index
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b24034c-51c5-485a-8012-16bcbb003adb","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.417Z","lastModified":"2026-12-20T06:50:36.417Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b24034c-51c5-485a-8012-16bcbb003adb"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrybbra","active":true,"emails":[{"value":"sp5mcwxrybbra-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxrybbra-home@example.com","type":"home"}]}'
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
      - rfc.patch.no-array-index
    url: http://127.0.0.1:37045/scim/v2/Users/0b24034c-51c5-485a-8012-16bcbb003adb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b24034c-51c5-485a-8012-16bcbb003adb","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.417Z","lastModified":"2026-12-20T06:50:36.417Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b24034c-51c5-485a-8012-16bcbb003adb"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrybbra","active":true,"emails":[{"value":"sp5mcwxrybbra-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxrybbra-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"emails[1].value","value":"sp5mcwxrybbra-new@example.com"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.no-array-index
    url: http://127.0.0.1:37045/scim/v2/Users/0b24034c-51c5-485a-8012-16bcbb003adb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"noTarget","detail":"Filter
      ''emails[1].value'' does not match any values for ''replace'' op of operation
      1 in PatchOp request body"}'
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
      - rfc.patch.no-array-index
    url: http://127.0.0.1:37045/scim/v2/Users/0b24034c-51c5-485a-8012-16bcbb003adb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b24034c-51c5-485a-8012-16bcbb003adb","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.417Z","lastModified":"2026-12-20T06:50:36.417Z","location":"http://127.0.0.1:37045/scim/v2/Users/0b24034c-51c5-485a-8012-16bcbb003adb"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrybbra","active":true,"emails":[{"value":"sp5mcwxrybbra-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxrybbra-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyvoud8","emails":[{"primary":true,"type":"work","value":"sp5mcwxyvoud8-ada@example.com"},{"type":"home","value":"sp5mcwxyvoud8-home@example.com"}],"externalId":"sp5mcwxyvoud8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyvoud8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.path-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57d3a045-581a-48a5-9a5c-943888818bdf","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.411Z","lastModified":"2026-12-20T06:50:36.411Z","location":"http://127.0.0.1:37045/scim/v2/Users/57d3a045-581a-48a5-9a5c-943888818bdf"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyvoud8","active":true,"emails":[{"value":"sp5mcwxyvoud8-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxyvoud8-home@example.com","type":"home"}]}'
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
      - rfc.patch.path-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users/57d3a045-581a-48a5-9a5c-943888818bdf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57d3a045-581a-48a5-9a5c-943888818bdf","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.411Z","lastModified":"2026-12-20T06:50:36.411Z","location":"http://127.0.0.1:37045/scim/v2/Users/57d3a045-581a-48a5-9a5c-943888818bdf"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyvoud8","active":true,"emails":[{"value":"sp5mcwxyvoud8-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxyvoud8-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"DISPLAYNAME","value":"countess
      sp5mcwxyvoud8"},{"op":"replace","path":"Emails[Type eq \"home\"].Value","value":"sp5mcwxyvoud8-new@example.com"},{"op":"replace","value":{"externalid":"sp5mcwxyvoud8-new"}}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.path-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users/57d3a045-581a-48a5-9a5c-943888818bdf
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidPath","detail":"Invalid
      attribute path ''DISPLAYNAME'' in supplied value for ''replace'' op of operation
      1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9ipj9c","emails":[{"primary":true,"type":"work","value":"sp5mcwx9ipj9c-ada@example.com"}],"externalId":"sp5mcwx9ipj9c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9ipj9c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.path-with-core-urn
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b326270-5b12-4f15-a939-7a0066cd843c","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.412Z","lastModified":"2026-12-20T06:50:36.412Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b326270-5b12-4f15-a939-7a0066cd843c"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9ipj9c","active":true,"emails":[{"value":"sp5mcwx9ipj9c-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.path-with-core-urn
    url: http://127.0.0.1:37045/scim/v2/Users/8b326270-5b12-4f15-a939-7a0066cd843c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b326270-5b12-4f15-a939-7a0066cd843c","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.412Z","lastModified":"2026-12-20T06:50:36.412Z","location":"http://127.0.0.1:37045/scim/v2/Users/8b326270-5b12-4f15-a939-7a0066cd843c"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9ipj9c","active":true,"emails":[{"value":"sp5mcwx9ipj9c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:core:2.0:User:displayName","value":"countess
      sp5mcwx9ipj9c"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.path-with-core-urn
    url: http://127.0.0.1:37045/scim/v2/Users/8b326270-5b12-4f15-a939-7a0066cd843c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidPath","detail":"Invalid
      attribute path ''urn:ietf:params:scim:schemas:core:2.0:User:displayName'' in
      supplied value for ''replace'' op of operation 1 in PatchOp request body"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqllbm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxqllbm1-ada@example.com"}],"externalId":"sp5mcwxqllbm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqllbm1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-absent-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80fd5bef-f432-4753-9abc-3484b27a79b3","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.452Z","lastModified":"2026-12-20T06:50:36.452Z","location":"http://127.0.0.1:37045/scim/v2/Users/80fd5bef-f432-4753-9abc-3484b27a79b3"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqllbm1","active":true,"emails":[{"value":"sp5mcwxqllbm1-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.replace-absent-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/80fd5bef-f432-4753-9abc-3484b27a79b3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80fd5bef-f432-4753-9abc-3484b27a79b3","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.452Z","lastModified":"2026-12-20T06:50:36.452Z","location":"http://127.0.0.1:37045/scim/v2/Users/80fd5bef-f432-4753-9abc-3484b27a79b3"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqllbm1","active":true,"emails":[{"value":"sp5mcwxqllbm1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:employeeNumber","value":"sp5mcwxqllbm1-71"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-absent-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/80fd5bef-f432-4753-9abc-3484b27a79b3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"80fd5bef-f432-4753-9abc-3484b27a79b3","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.452Z","lastModified":"2026-12-20T06:50:36.513Z","location":"http://127.0.0.1:37045/scim/v2/Users/80fd5bef-f432-4753-9abc-3484b27a79b3"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqllbm1","active":true,"emails":[{"value":"sp5mcwxqllbm1-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqllbm1-71"}}'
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
      - rfc.patch.replace-absent-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/80fd5bef-f432-4753-9abc-3484b27a79b3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"80fd5bef-f432-4753-9abc-3484b27a79b3","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.452Z","lastModified":"2026-12-20T06:50:36.513Z","location":"http://127.0.0.1:37045/scim/v2/Users/80fd5bef-f432-4753-9abc-3484b27a79b3"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqllbm1","active":true,"emails":[{"value":"sp5mcwxqllbm1-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqllbm1-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqsturt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqsturt-ada@example.com"}],"externalId":"sp5mcwxqsturt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxqsturt-71"},"userName":"sp5mcwxqsturt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d69c9676-70a8-4d6e-99c9-a46b13faf0d4","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.019Z","lastModified":"2026-12-20T06:50:35.019Z","location":"http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71","department":"tours"}}'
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
      - rfc.patch.replace-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d69c9676-70a8-4d6e-99c9-a46b13faf0d4","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.019Z","lastModified":"2026-12-20T06:50:35.019Z","location":"http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71","department":"tours"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:department","value":"research"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d69c9676-70a8-4d6e-99c9-a46b13faf0d4","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.019Z","lastModified":"2026-12-20T06:50:35.061Z","location":"http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71","department":"research"}}'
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
      - rfc.patch.replace-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d69c9676-70a8-4d6e-99c9-a46b13faf0d4","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.019Z","lastModified":"2026-12-20T06:50:35.061Z","location":"http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"remove","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:department"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.replace-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d69c9676-70a8-4d6e-99c9-a46b13faf0d4","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.019Z","lastModified":"2026-12-20T06:50:35.093Z","location":"http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71"}}'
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
      - rfc.patch.replace-extension-attribute
    url: http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d69c9676-70a8-4d6e-99c9-a46b13faf0d4","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.019Z","lastModified":"2026-12-20T06:50:35.093Z","location":"http://127.0.0.1:37045/scim/v2/Users/d69c9676-70a8-4d6e-99c9-a46b13faf0d4"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1vidyx","emails":[{"primary":true,"type":"work","value":"sp5mcwx1vidyx-ada@example.com"}],"externalId":"sp5mcwx1vidyx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1vidyx-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.schemas-change-carries
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4397c517-24b0-4353-b9fa-f6666e272dc3","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.631Z","lastModified":"2026-12-20T06:50:35.631Z","location":"http://127.0.0.1:37045/scim/v2/Users/4397c517-24b0-4353-b9fa-f6666e272dc3"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.patch.schemas-change-carries
    url: http://127.0.0.1:37045/scim/v2/Users/4397c517-24b0-4353-b9fa-f6666e272dc3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4397c517-24b0-4353-b9fa-f6666e272dc3","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.631Z","lastModified":"2026-12-20T06:50:35.631Z","location":"http://127.0.0.1:37045/scim/v2/Users/4397c517-24b0-4353-b9fa-f6666e272dc3"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"schemas","value":["urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"]},{"op":"add","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:department","value":"research"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.schemas-change-carries
    url: http://127.0.0.1:37045/scim/v2/Users/4397c517-24b0-4353-b9fa-f6666e272dc3
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4397c517-24b0-4353-b9fa-f6666e272dc3","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.631Z","lastModified":"2026-12-20T06:50:35.672Z","location":"http://127.0.0.1:37045/scim/v2/Users/4397c517-24b0-4353-b9fa-f6666e272dc3"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
      - rfc.patch.schemas-change-carries
    url: http://127.0.0.1:37045/scim/v2/Users/4397c517-24b0-4353-b9fa-f6666e272dc3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4397c517-24b0-4353-b9fa-f6666e272dc3","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.631Z","lastModified":"2026-12-20T06:50:35.672Z","location":"http://127.0.0.1:37045/scim/v2/Users/4397c517-24b0-4353-b9fa-f6666e272dc3"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
