---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbe7cml","emails":[{"primary":true,"type":"work","value":"sp5mcwxbe7cml-ada.mail@example.com"}],"externalId":"sp5mcwxbe7cml-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbe7cml-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48bd9b5a-c83c-49fe-a39a-99822d4e0cf8","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.688Z","lastModified":"2026-12-24T22:34:39.688Z","location":"http://127.0.0.1:43367/scim/v2/Users/48bd9b5a-c83c-49fe-a39a-99822d4e0cf8"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbe7cml","active":true,"emails":[{"value":"sp5mcwxbe7cml-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/48bd9b5a-c83c-49fe-a39a-99822d4e0cf8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48bd9b5a-c83c-49fe-a39a-99822d4e0cf8","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.688Z","lastModified":"2026-12-24T22:34:39.688Z","location":"http://127.0.0.1:43367/scim/v2/Users/48bd9b5a-c83c-49fe-a39a-99822d4e0cf8"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbe7cml","active":true,"emails":[{"value":"sp5mcwxbe7cml-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/48bd9b5a-c83c-49fe-a39a-99822d4e0cf8
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"48bd9b5a-c83c-49fe-a39a-99822d4e0cf8","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.688Z","lastModified":"2026-12-24T22:34:39.872Z","location":"http://127.0.0.1:43367/scim/v2/Users/48bd9b5a-c83c-49fe-a39a-99822d4e0cf8"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbe7cml","active":true,"emails":[{"value":"sp5mcwxbe7cml-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbe7cml-71"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/48bd9b5a-c83c-49fe-a39a-99822d4e0cf8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"48bd9b5a-c83c-49fe-a39a-99822d4e0cf8","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.688Z","lastModified":"2026-12-24T22:34:39.872Z","location":"http://127.0.0.1:43367/scim/v2/Users/48bd9b5a-c83c-49fe-a39a-99822d4e0cf8"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbe7cml","active":true,"emails":[{"value":"sp5mcwxbe7cml-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbe7cml-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx7hlz95","emails":[{"primary":true,"type":"work","value":"sp5mcwx7hlz95-ada.mail@example.com"}],"externalId":"sp5mcwx7hlz95-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwx7hlz95-71"},"userName":"sp5mcwx7hlz95-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0bbfed09-2d86-4e1c-afb9-a44d0e4470db","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.585Z","lastModified":"2026-12-24T22:35:11.585Z","location":"http://127.0.0.1:43367/scim/v2/Users/0bbfed09-2d86-4e1c-afb9-a44d0e4470db"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7hlz95","active":true,"emails":[{"value":"sp5mcwx7hlz95-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx7hlz95-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/0bbfed09-2d86-4e1c-afb9-a44d0e4470db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0bbfed09-2d86-4e1c-afb9-a44d0e4470db","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.585Z","lastModified":"2026-12-24T22:35:11.585Z","location":"http://127.0.0.1:43367/scim/v2/Users/0bbfed09-2d86-4e1c-afb9-a44d0e4470db"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7hlz95","active":true,"emails":[{"value":"sp5mcwx7hlz95-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx7hlz95-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/0bbfed09-2d86-4e1c-afb9-a44d0e4470db
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0bbfed09-2d86-4e1c-afb9-a44d0e4470db","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.585Z","lastModified":"2026-12-24T22:35:11.604Z","location":"http://127.0.0.1:43367/scim/v2/Users/0bbfed09-2d86-4e1c-afb9-a44d0e4470db"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7hlz95","active":true,"emails":[{"value":"sp5mcwx7hlz95-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx7hlz95-71","department":"research"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/0bbfed09-2d86-4e1c-afb9-a44d0e4470db
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0bbfed09-2d86-4e1c-afb9-a44d0e4470db","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.585Z","lastModified":"2026-12-24T22:35:11.604Z","location":"http://127.0.0.1:43367/scim/v2/Users/0bbfed09-2d86-4e1c-afb9-a44d0e4470db"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx7hlz95","active":true,"emails":[{"value":"sp5mcwx7hlz95-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx7hlz95-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq0dxis","emails":[{"primary":true,"type":"work","value":"sp5mcwxq0dxis-ada.mail@example.com"}],"externalId":"sp5mcwxq0dxis-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxq0dxis-71"},"userName":"sp5mcwxq0dxis-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6839826a-ea05-4110-9c16-f49a0f0c9951","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.219Z","lastModified":"2026-12-24T22:34:40.219Z","location":"http://127.0.0.1:43367/scim/v2/Users/6839826a-ea05-4110-9c16-f49a0f0c9951"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0dxis","active":true,"emails":[{"value":"sp5mcwxq0dxis-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxq0dxis-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/6839826a-ea05-4110-9c16-f49a0f0c9951
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6839826a-ea05-4110-9c16-f49a0f0c9951","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.219Z","lastModified":"2026-12-24T22:34:40.219Z","location":"http://127.0.0.1:43367/scim/v2/Users/6839826a-ea05-4110-9c16-f49a0f0c9951"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0dxis","active":true,"emails":[{"value":"sp5mcwxq0dxis-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxq0dxis-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/6839826a-ea05-4110-9c16-f49a0f0c9951
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6839826a-ea05-4110-9c16-f49a0f0c9951","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.219Z","lastModified":"2026-12-24T22:34:40.288Z","location":"http://127.0.0.1:43367/scim/v2/Users/6839826a-ea05-4110-9c16-f49a0f0c9951"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0dxis","active":true,"emails":[{"value":"sp5mcwxq0dxis-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxq0dxis-71","department":"research"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/6839826a-ea05-4110-9c16-f49a0f0c9951
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6839826a-ea05-4110-9c16-f49a0f0c9951","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.219Z","lastModified":"2026-12-24T22:34:40.288Z","location":"http://127.0.0.1:43367/scim/v2/Users/6839826a-ea05-4110-9c16-f49a0f0c9951"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq0dxis","active":true,"emails":[{"value":"sp5mcwxq0dxis-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxq0dxis-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs0ahnu","emails":[{"primary":true,"type":"work","value":"sp5mcwxs0ahnu-ada.mail@example.com"},{"type":"home","value":"sp5mcwxs0ahnu-home@example.com"}],"externalId":"sp5mcwxs0ahnu-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs0ahnu-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db40279a-c355-4e9a-a2c1-021bf84d5864","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.438Z","lastModified":"2026-12-24T22:35:11.438Z","location":"http://127.0.0.1:43367/scim/v2/Users/db40279a-c355-4e9a-a2c1-021bf84d5864"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs0ahnu","active":true,"emails":[{"value":"sp5mcwxs0ahnu-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxs0ahnu-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/db40279a-c355-4e9a-a2c1-021bf84d5864
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db40279a-c355-4e9a-a2c1-021bf84d5864","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.438Z","lastModified":"2026-12-24T22:35:11.438Z","location":"http://127.0.0.1:43367/scim/v2/Users/db40279a-c355-4e9a-a2c1-021bf84d5864"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs0ahnu","active":true,"emails":[{"value":"sp5mcwxs0ahnu-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxs0ahnu-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/db40279a-c355-4e9a-a2c1-021bf84d5864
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
    url: http://127.0.0.1:43367/scim/v2/Users/db40279a-c355-4e9a-a2c1-021bf84d5864
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db40279a-c355-4e9a-a2c1-021bf84d5864","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.438Z","lastModified":"2026-12-24T22:35:11.481Z","location":"http://127.0.0.1:43367/scim/v2/Users/db40279a-c355-4e9a-a2c1-021bf84d5864"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs0ahnu","active":true,"emails":[{"value":"sp5mcwxs0ahnu-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxs0ahnu-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"other"},{"locality":"the
      \"old\" quay","type":"home"}],"displayName":"Ada Quill sp5mcwxunkwro","emails":[{"primary":true,"type":"work","value":"sp5mcwxunkwro-ada.mail@example.com"}],"externalId":"sp5mcwxunkwro-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxunkwro-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-escapes
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc","externalId":"sp5mcwxunkwro-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.651Z","lastModified":"2026-12-24T22:35:08.651Z","location":"http://127.0.0.1:43367/scim/v2/Users/6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc"},"userName":"sp5mcwxunkwro-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxunkwro","active":true,"emails":[{"value":"sp5mcwxunkwro-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"other"},{"locality":"the
      \"old\" quay","type":"home"}]}'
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
      - rfc.patch.filter-with-escapes
    url: http://127.0.0.1:43367/scim/v2/Users/6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc","externalId":"sp5mcwxunkwro-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.651Z","lastModified":"2026-12-24T22:35:08.651Z","location":"http://127.0.0.1:43367/scim/v2/Users/6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc"},"userName":"sp5mcwxunkwro-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxunkwro","active":true,"emails":[{"value":"sp5mcwxunkwro-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"other"},{"locality":"the
      \"old\" quay","type":"home"}]}'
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
      eq \"york\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-escapes
    url: http://127.0.0.1:43367/scim/v2/Users/6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc","externalId":"sp5mcwxunkwro-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.651Z","lastModified":"2026-12-24T22:35:08.693Z","location":"http://127.0.0.1:43367/scim/v2/Users/6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc"},"userName":"sp5mcwxunkwro-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxunkwro","active":true,"emails":[{"value":"sp5mcwxunkwro-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"the
      \"old\" quay","type":"home"}]}'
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
      eq \"the \\\"old\\\" quay\"]"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.patch.filter-with-escapes
    url: http://127.0.0.1:43367/scim/v2/Users/6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc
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
      - rfc.patch.filter-with-escapes
    url: http://127.0.0.1:43367/scim/v2/Users/6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc","externalId":"sp5mcwxunkwro-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.651Z","lastModified":"2026-12-24T22:35:08.737Z","location":"http://127.0.0.1:43367/scim/v2/Users/6b74e0f0-d5cd-40cf-87cd-cc1b557ab0fc"},"userName":"sp5mcwxunkwro-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxunkwro","active":true,"emails":[{"value":"sp5mcwxunkwro-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"the
      \"old\" quay","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"other"},{"locality":"st.
      ives [east]: quay","type":"home"}],"displayName":"Ada Quill sp5mcwxnwjqp1","emails":[{"primary":true,"type":"work","value":"sp5mcwxnwjqp1-ada.mail@example.com"}],"externalId":"sp5mcwxnwjqp1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnwjqp1-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7188a729-b012-4ec8-a878-5e5b699098cb","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.546Z","lastModified":"2026-12-24T22:35:08.546Z","location":"http://127.0.0.1:43367/scim/v2/Users/7188a729-b012-4ec8-a878-5e5b699098cb"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnwjqp1","active":true,"emails":[{"value":"sp5mcwxnwjqp1-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"other"},{"locality":"st.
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
    url: http://127.0.0.1:43367/scim/v2/Users/7188a729-b012-4ec8-a878-5e5b699098cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7188a729-b012-4ec8-a878-5e5b699098cb","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.546Z","lastModified":"2026-12-24T22:35:08.546Z","location":"http://127.0.0.1:43367/scim/v2/Users/7188a729-b012-4ec8-a878-5e5b699098cb"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnwjqp1","active":true,"emails":[{"value":"sp5mcwxnwjqp1-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"york","type":"other"},{"locality":"st.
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
      eq \"york\"]"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/7188a729-b012-4ec8-a878-5e5b699098cb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7188a729-b012-4ec8-a878-5e5b699098cb","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:08.546Z","lastModified":"2026-12-24T22:35:08.590Z","location":"http://127.0.0.1:43367/scim/v2/Users/7188a729-b012-4ec8-a878-5e5b699098cb"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnwjqp1","active":true,"emails":[{"value":"sp5mcwxnwjqp1-ada.mail@example.com","type":"work","primary":true}],"addresses":[{"locality":"leeds","type":"work"},{"locality":"st.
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
    url: http://127.0.0.1:43367/scim/v2/Users/7188a729-b012-4ec8-a878-5e5b699098cb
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxpcnp1n","emails":[{"primary":true,"type":"work","value":"sp5mcwxpcnp1n-ada.mail@example.com"}],"externalId":"sp5mcwxpcnp1n-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxpcnp1n-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d0d76e5-9ff3-4532-b706-55f36d09749e","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.520Z","lastModified":"2026-12-24T22:35:11.520Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d0d76e5-9ff3-4532-b706-55f36d09749e"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpcnp1n","active":true,"emails":[{"value":"sp5mcwxpcnp1n-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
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
    url: http://127.0.0.1:43367/scim/v2/Users/7d0d76e5-9ff3-4532-b706-55f36d09749e
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d0d76e5-9ff3-4532-b706-55f36d09749e","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.520Z","lastModified":"2026-12-24T22:35:11.549Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d0d76e5-9ff3-4532-b706-55f36d09749e"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxpcnp1n","active":true,"emails":[{"value":"sp5mcwxpcnp1n-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbxqvxm","emails":[{"primary":true,"type":"work","value":"sp5mcwxbxqvxm-ada.mail@example.com"}],"externalId":"sp5mcwxbxqvxm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxbxqvxm-71"},"userName":"sp5mcwxbxqvxm-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5fdeeb9c-086c-44a9-9a49-508b5516122a","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.377Z","lastModified":"2026-12-24T22:34:40.377Z","location":"http://127.0.0.1:43367/scim/v2/Users/5fdeeb9c-086c-44a9-9a49-508b5516122a"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbxqvxm","active":true,"emails":[{"value":"sp5mcwxbxqvxm-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbxqvxm-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/5fdeeb9c-086c-44a9-9a49-508b5516122a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5fdeeb9c-086c-44a9-9a49-508b5516122a","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.377Z","lastModified":"2026-12-24T22:34:40.377Z","location":"http://127.0.0.1:43367/scim/v2/Users/5fdeeb9c-086c-44a9-9a49-508b5516122a"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbxqvxm","active":true,"emails":[{"value":"sp5mcwxbxqvxm-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbxqvxm-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/5fdeeb9c-086c-44a9-9a49-508b5516122a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5fdeeb9c-086c-44a9-9a49-508b5516122a","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.377Z","lastModified":"2026-12-24T22:34:40.458Z","location":"http://127.0.0.1:43367/scim/v2/Users/5fdeeb9c-086c-44a9-9a49-508b5516122a"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxbxqvxm","active":true,"emails":[{"value":"sp5mcwxbxqvxm-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbxqvxm-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/5fdeeb9c-086c-44a9-9a49-508b5516122a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5fdeeb9c-086c-44a9-9a49-508b5516122a","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.377Z","lastModified":"2026-12-24T22:34:40.458Z","location":"http://127.0.0.1:43367/scim/v2/Users/5fdeeb9c-086c-44a9-9a49-508b5516122a"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
      sp5mcwxbxqvxm","active":true,"emails":[{"value":"sp5mcwxbxqvxm-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxbxqvxm-71","department":"tours"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxezpwux","emails":[{"primary":true,"type":"work","value":"sp5mcwxezpwux-ada.mail@example.com"},{"type":"home","value":"sp5mcwxezpwux-home@example.com"}],"externalId":"sp5mcwxezpwux-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxezpwux-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c4df81d-9a39-460d-b011-cec206b6958d","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.598Z","lastModified":"2026-12-24T22:35:17.598Z","location":"http://127.0.0.1:43367/scim/v2/Users/6c4df81d-9a39-460d-b011-cec206b6958d"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxezpwux","active":true,"emails":[{"value":"sp5mcwxezpwux-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxezpwux-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/6c4df81d-9a39-460d-b011-cec206b6958d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c4df81d-9a39-460d-b011-cec206b6958d","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.598Z","lastModified":"2026-12-24T22:35:17.598Z","location":"http://127.0.0.1:43367/scim/v2/Users/6c4df81d-9a39-460d-b011-cec206b6958d"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxezpwux","active":true,"emails":[{"value":"sp5mcwxezpwux-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxezpwux-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/6c4df81d-9a39-460d-b011-cec206b6958d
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
    url: http://127.0.0.1:43367/scim/v2/Users/6c4df81d-9a39-460d-b011-cec206b6958d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c4df81d-9a39-460d-b011-cec206b6958d","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.598Z","lastModified":"2026-12-24T22:35:17.598Z","location":"http://127.0.0.1:43367/scim/v2/Users/6c4df81d-9a39-460d-b011-cec206b6958d"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxezpwux","active":true,"emails":[{"value":"sp5mcwxezpwux-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxezpwux-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxb906p6","emails":[{"primary":true,"type":"work","value":"sp5mcwxb906p6-ada.mail@example.com"}],"externalId":"sp5mcwxb906p6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb906p6-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9933f47f-8ede-449e-abcf-20122f2470d6","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.444Z","lastModified":"2026-12-24T22:34:23.444Z","location":"http://127.0.0.1:43367/scim/v2/Users/9933f47f-8ede-449e-abcf-20122f2470d6"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxb906p6","emails":[{"primary":true,"type":"work","value":"sp5mcwxb906p6-ben.mail@example.com"}],"externalId":"sp5mcwxb906p6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb906p6-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"44dea151-bb12-4eaf-8fb1-2cab011b0bbf","externalId":"sp5mcwxb906p6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.457Z","lastModified":"2026-12-24T22:34:23.457Z","location":"http://127.0.0.1:43367/scim/v2/Users/44dea151-bb12-4eaf-8fb1-2cab011b0bbf"},"userName":"sp5mcwxb906p6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxb906p6","emails":[{"primary":true,"type":"work","value":"sp5mcwxb906p6-cy.mail@example.com"}],"externalId":"sp5mcwxb906p6-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxb906p6-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"01e2a4b4-ac95-4463-b55f-efb639813984","externalId":"sp5mcwxb906p6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.468Z","lastModified":"2026-12-24T22:34:23.468Z","location":"http://127.0.0.1:43367/scim/v2/Users/01e2a4b4-ac95-4463-b55f-efb639813984"},"userName":"sp5mcwxb906p6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-cy.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9933f47f-8ede-449e-abcf-20122f2470d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9933f47f-8ede-449e-abcf-20122f2470d6","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.444Z","lastModified":"2026-12-24T22:34:23.444Z","location":"http://127.0.0.1:43367/scim/v2/Users/9933f47f-8ede-449e-abcf-20122f2470d6"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager","value":{"value":"44dea151-bb12-4eaf-8fb1-2cab011b0bbf"}}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9933f47f-8ede-449e-abcf-20122f2470d6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9933f47f-8ede-449e-abcf-20122f2470d6","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.444Z","lastModified":"2026-12-24T22:34:23.556Z","location":"http://127.0.0.1:43367/scim/v2/Users/9933f47f-8ede-449e-abcf-20122f2470d6"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"44dea151-bb12-4eaf-8fb1-2cab011b0bbf"}}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9933f47f-8ede-449e-abcf-20122f2470d6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9933f47f-8ede-449e-abcf-20122f2470d6","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:23.444Z","lastModified":"2026-12-24T22:34:23.556Z","location":"http://127.0.0.1:43367/scim/v2/Users/9933f47f-8ede-449e-abcf-20122f2470d6"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"44dea151-bb12-4eaf-8fb1-2cab011b0bbf"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager.value","value":"01e2a4b4-ac95-4463-b55f-efb639813984"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9933f47f-8ede-449e-abcf-20122f2470d6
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrybbra","emails":[{"primary":true,"type":"work","value":"sp5mcwxrybbra-ada.mail@example.com"},{"type":"home","value":"sp5mcwxrybbra-home@example.com"}],"externalId":"sp5mcwxrybbra-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrybbra-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.614Z","lastModified":"2026-12-24T22:35:17.614Z","location":"http://127.0.0.1:43367/scim/v2/Users/52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrybbra","active":true,"emails":[{"value":"sp5mcwxrybbra-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxrybbra-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.614Z","lastModified":"2026-12-24T22:35:17.614Z","location":"http://127.0.0.1:43367/scim/v2/Users/52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrybbra","active":true,"emails":[{"value":"sp5mcwxrybbra-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxrybbra-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e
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
    url: http://127.0.0.1:43367/scim/v2/Users/52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.614Z","lastModified":"2026-12-24T22:35:17.614Z","location":"http://127.0.0.1:43367/scim/v2/Users/52cd75cb-f7fd-4ab1-bc7d-3ce972afe06e"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrybbra","active":true,"emails":[{"value":"sp5mcwxrybbra-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxrybbra-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyvoud8","emails":[{"primary":true,"type":"work","value":"sp5mcwxyvoud8-ada.mail@example.com"},{"type":"home","value":"sp5mcwxyvoud8-home@example.com"}],"externalId":"sp5mcwxyvoud8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyvoud8-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31f007e3-b432-4b21-becd-1fd0b9a7ef82","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.538Z","lastModified":"2026-12-24T22:35:17.538Z","location":"http://127.0.0.1:43367/scim/v2/Users/31f007e3-b432-4b21-becd-1fd0b9a7ef82"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyvoud8","active":true,"emails":[{"value":"sp5mcwxyvoud8-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxyvoud8-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/31f007e3-b432-4b21-becd-1fd0b9a7ef82
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31f007e3-b432-4b21-becd-1fd0b9a7ef82","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.538Z","lastModified":"2026-12-24T22:35:17.538Z","location":"http://127.0.0.1:43367/scim/v2/Users/31f007e3-b432-4b21-becd-1fd0b9a7ef82"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyvoud8","active":true,"emails":[{"value":"sp5mcwxyvoud8-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxyvoud8-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/31f007e3-b432-4b21-becd-1fd0b9a7ef82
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9ipj9c","emails":[{"primary":true,"type":"work","value":"sp5mcwx9ipj9c-ada.mail@example.com"}],"externalId":"sp5mcwx9ipj9c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9ipj9c-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d993368-76ec-49ab-8d08-bd9c11778a23","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.567Z","lastModified":"2026-12-24T22:35:17.567Z","location":"http://127.0.0.1:43367/scim/v2/Users/8d993368-76ec-49ab-8d08-bd9c11778a23"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9ipj9c","active":true,"emails":[{"value":"sp5mcwx9ipj9c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/8d993368-76ec-49ab-8d08-bd9c11778a23
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8d993368-76ec-49ab-8d08-bd9c11778a23","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:17.567Z","lastModified":"2026-12-24T22:35:17.567Z","location":"http://127.0.0.1:43367/scim/v2/Users/8d993368-76ec-49ab-8d08-bd9c11778a23"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9ipj9c","active":true,"emails":[{"value":"sp5mcwx9ipj9c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/8d993368-76ec-49ab-8d08-bd9c11778a23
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqllbm1","emails":[{"primary":true,"type":"work","value":"sp5mcwxqllbm1-ada.mail@example.com"}],"externalId":"sp5mcwxqllbm1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqllbm1-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cfdfd2f-628f-4474-8962-bdbb5a1254ef","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.109Z","lastModified":"2026-12-24T22:34:40.109Z","location":"http://127.0.0.1:43367/scim/v2/Users/9cfdfd2f-628f-4474-8962-bdbb5a1254ef"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqllbm1","active":true,"emails":[{"value":"sp5mcwxqllbm1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9cfdfd2f-628f-4474-8962-bdbb5a1254ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cfdfd2f-628f-4474-8962-bdbb5a1254ef","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.109Z","lastModified":"2026-12-24T22:34:40.109Z","location":"http://127.0.0.1:43367/scim/v2/Users/9cfdfd2f-628f-4474-8962-bdbb5a1254ef"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqllbm1","active":true,"emails":[{"value":"sp5mcwxqllbm1-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9cfdfd2f-628f-4474-8962-bdbb5a1254ef
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9cfdfd2f-628f-4474-8962-bdbb5a1254ef","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.109Z","lastModified":"2026-12-24T22:34:40.141Z","location":"http://127.0.0.1:43367/scim/v2/Users/9cfdfd2f-628f-4474-8962-bdbb5a1254ef"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqllbm1","active":true,"emails":[{"value":"sp5mcwxqllbm1-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqllbm1-71"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/9cfdfd2f-628f-4474-8962-bdbb5a1254ef
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9cfdfd2f-628f-4474-8962-bdbb5a1254ef","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:40.109Z","lastModified":"2026-12-24T22:34:40.141Z","location":"http://127.0.0.1:43367/scim/v2/Users/9cfdfd2f-628f-4474-8962-bdbb5a1254ef"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqllbm1","active":true,"emails":[{"value":"sp5mcwxqllbm1-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqllbm1-71"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqsturt","emails":[{"primary":true,"type":"work","value":"sp5mcwxqsturt-ada.mail@example.com"}],"externalId":"sp5mcwxqsturt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours","employeeNumber":"sp5mcwxqsturt-71"},"userName":"sp5mcwxqsturt-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"899fdf33-c96c-4cd9-a354-c7dd30f77c10","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.964Z","lastModified":"2026-12-24T22:34:39.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/899fdf33-c96c-4cd9-a354-c7dd30f77c10"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/899fdf33-c96c-4cd9-a354-c7dd30f77c10
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"899fdf33-c96c-4cd9-a354-c7dd30f77c10","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.964Z","lastModified":"2026-12-24T22:34:39.964Z","location":"http://127.0.0.1:43367/scim/v2/Users/899fdf33-c96c-4cd9-a354-c7dd30f77c10"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71","department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/899fdf33-c96c-4cd9-a354-c7dd30f77c10
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"899fdf33-c96c-4cd9-a354-c7dd30f77c10","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.964Z","lastModified":"2026-12-24T22:34:40.026Z","location":"http://127.0.0.1:43367/scim/v2/Users/899fdf33-c96c-4cd9-a354-c7dd30f77c10"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71","department":"research"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/899fdf33-c96c-4cd9-a354-c7dd30f77c10
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"899fdf33-c96c-4cd9-a354-c7dd30f77c10","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:39.964Z","lastModified":"2026-12-24T22:34:40.026Z","location":"http://127.0.0.1:43367/scim/v2/Users/899fdf33-c96c-4cd9-a354-c7dd30f77c10"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqsturt","active":true,"emails":[{"value":"sp5mcwxqsturt-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxqsturt-71","department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1vidyx","emails":[{"primary":true,"type":"work","value":"sp5mcwx1vidyx-ada.mail@example.com"}],"externalId":"sp5mcwx1vidyx-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1vidyx-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"892a1b76-fe8c-49ba-bd7e-12610761bddc","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.673Z","lastModified":"2026-12-24T22:35:11.673Z","location":"http://127.0.0.1:43367/scim/v2/Users/892a1b76-fe8c-49ba-bd7e-12610761bddc"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/892a1b76-fe8c-49ba-bd7e-12610761bddc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"892a1b76-fe8c-49ba-bd7e-12610761bddc","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.673Z","lastModified":"2026-12-24T22:35:11.673Z","location":"http://127.0.0.1:43367/scim/v2/Users/892a1b76-fe8c-49ba-bd7e-12610761bddc"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/892a1b76-fe8c-49ba-bd7e-12610761bddc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"892a1b76-fe8c-49ba-bd7e-12610761bddc","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.673Z","lastModified":"2026-12-24T22:35:11.690Z","location":"http://127.0.0.1:43367/scim/v2/Users/892a1b76-fe8c-49ba-bd7e-12610761bddc"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/892a1b76-fe8c-49ba-bd7e-12610761bddc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"892a1b76-fe8c-49ba-bd7e-12610761bddc","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:11.673Z","lastModified":"2026-12-24T22:35:11.690Z","location":"http://127.0.0.1:43367/scim/v2/Users/892a1b76-fe8c-49ba-bd7e-12610761bddc"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
