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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbf684f8-3d96-4014-be2c-be9e3e6d3fcc","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.611Z","lastModified":"2026-12-24T20:43:32.611Z","location":"http://127.0.0.1:37625/scim/v2/Users/bbf684f8-3d96-4014-be2c-be9e3e6d3fcc"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/bbf684f8-3d96-4014-be2c-be9e3e6d3fcc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbf684f8-3d96-4014-be2c-be9e3e6d3fcc","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.611Z","lastModified":"2026-12-24T20:43:32.611Z","location":"http://127.0.0.1:37625/scim/v2/Users/bbf684f8-3d96-4014-be2c-be9e3e6d3fcc"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/bbf684f8-3d96-4014-be2c-be9e3e6d3fcc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bbf684f8-3d96-4014-be2c-be9e3e6d3fcc","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.611Z","lastModified":"2026-12-24T20:43:32.619Z","location":"http://127.0.0.1:37625/scim/v2/Users/bbf684f8-3d96-4014-be2c-be9e3e6d3fcc"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/bbf684f8-3d96-4014-be2c-be9e3e6d3fcc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"bbf684f8-3d96-4014-be2c-be9e3e6d3fcc","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.611Z","lastModified":"2026-12-24T20:43:32.619Z","location":"http://127.0.0.1:37625/scim/v2/Users/bbf684f8-3d96-4014-be2c-be9e3e6d3fcc"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3387952e-3cde-4799-b300-54e0ce34a1a6","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.607Z","lastModified":"2026-12-24T20:43:38.607Z","location":"http://127.0.0.1:37625/scim/v2/Users/3387952e-3cde-4799-b300-54e0ce34a1a6"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3387952e-3cde-4799-b300-54e0ce34a1a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3387952e-3cde-4799-b300-54e0ce34a1a6","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.607Z","lastModified":"2026-12-24T20:43:38.607Z","location":"http://127.0.0.1:37625/scim/v2/Users/3387952e-3cde-4799-b300-54e0ce34a1a6"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3387952e-3cde-4799-b300-54e0ce34a1a6
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3387952e-3cde-4799-b300-54e0ce34a1a6","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.607Z","lastModified":"2026-12-24T20:43:38.625Z","location":"http://127.0.0.1:37625/scim/v2/Users/3387952e-3cde-4799-b300-54e0ce34a1a6"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/3387952e-3cde-4799-b300-54e0ce34a1a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3387952e-3cde-4799-b300-54e0ce34a1a6","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.607Z","lastModified":"2026-12-24T20:43:38.625Z","location":"http://127.0.0.1:37625/scim/v2/Users/3387952e-3cde-4799-b300-54e0ce34a1a6"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6c66fb49-1cf2-4b99-a9be-04afe4add730","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.640Z","lastModified":"2026-12-24T20:43:32.640Z","location":"http://127.0.0.1:37625/scim/v2/Users/6c66fb49-1cf2-4b99-a9be-04afe4add730"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/6c66fb49-1cf2-4b99-a9be-04afe4add730
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6c66fb49-1cf2-4b99-a9be-04afe4add730","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.640Z","lastModified":"2026-12-24T20:43:32.640Z","location":"http://127.0.0.1:37625/scim/v2/Users/6c66fb49-1cf2-4b99-a9be-04afe4add730"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/6c66fb49-1cf2-4b99-a9be-04afe4add730
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6c66fb49-1cf2-4b99-a9be-04afe4add730","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.640Z","lastModified":"2026-12-24T20:43:32.643Z","location":"http://127.0.0.1:37625/scim/v2/Users/6c66fb49-1cf2-4b99-a9be-04afe4add730"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/6c66fb49-1cf2-4b99-a9be-04afe4add730
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6c66fb49-1cf2-4b99-a9be-04afe4add730","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.640Z","lastModified":"2026-12-24T20:43:32.643Z","location":"http://127.0.0.1:37625/scim/v2/Users/6c66fb49-1cf2-4b99-a9be-04afe4add730"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae164fd7-829e-4a48-ba56-6c31d0097ee1","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.570Z","lastModified":"2026-12-24T20:43:38.570Z","location":"http://127.0.0.1:37625/scim/v2/Users/ae164fd7-829e-4a48-ba56-6c31d0097ee1"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/ae164fd7-829e-4a48-ba56-6c31d0097ee1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae164fd7-829e-4a48-ba56-6c31d0097ee1","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.570Z","lastModified":"2026-12-24T20:43:38.570Z","location":"http://127.0.0.1:37625/scim/v2/Users/ae164fd7-829e-4a48-ba56-6c31d0097ee1"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/ae164fd7-829e-4a48-ba56-6c31d0097ee1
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
    url: http://127.0.0.1:37625/scim/v2/Users/ae164fd7-829e-4a48-ba56-6c31d0097ee1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae164fd7-829e-4a48-ba56-6c31d0097ee1","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.570Z","lastModified":"2026-12-24T20:43:38.579Z","location":"http://127.0.0.1:37625/scim/v2/Users/ae164fd7-829e-4a48-ba56-6c31d0097ee1"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d39ccc28-b413-4e5a-b056-242465849b25","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.695Z","lastModified":"2026-12-24T20:43:37.695Z","location":"http://127.0.0.1:37625/scim/v2/Users/d39ccc28-b413-4e5a-b056-242465849b25"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d39ccc28-b413-4e5a-b056-242465849b25
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d39ccc28-b413-4e5a-b056-242465849b25","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.695Z","lastModified":"2026-12-24T20:43:37.695Z","location":"http://127.0.0.1:37625/scim/v2/Users/d39ccc28-b413-4e5a-b056-242465849b25"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d39ccc28-b413-4e5a-b056-242465849b25
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d39ccc28-b413-4e5a-b056-242465849b25","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.695Z","lastModified":"2026-12-24T20:43:37.705Z","location":"http://127.0.0.1:37625/scim/v2/Users/d39ccc28-b413-4e5a-b056-242465849b25"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d39ccc28-b413-4e5a-b056-242465849b25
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78a6045d-d7f6-462b-8cb0-f632fd8914fc","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.590Z","lastModified":"2026-12-24T20:43:38.590Z","location":"http://127.0.0.1:37625/scim/v2/Users/78a6045d-d7f6-462b-8cb0-f632fd8914fc"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/78a6045d-d7f6-462b-8cb0-f632fd8914fc
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78a6045d-d7f6-462b-8cb0-f632fd8914fc","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.590Z","lastModified":"2026-12-24T20:43:38.598Z","location":"http://127.0.0.1:37625/scim/v2/Users/78a6045d-d7f6-462b-8cb0-f632fd8914fc"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"94ac4f32-fdc4-4ad3-ae09-9f372e9abf20","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.647Z","lastModified":"2026-12-24T20:43:32.647Z","location":"http://127.0.0.1:37625/scim/v2/Users/94ac4f32-fdc4-4ad3-ae09-9f372e9abf20"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/94ac4f32-fdc4-4ad3-ae09-9f372e9abf20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"94ac4f32-fdc4-4ad3-ae09-9f372e9abf20","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.647Z","lastModified":"2026-12-24T20:43:32.647Z","location":"http://127.0.0.1:37625/scim/v2/Users/94ac4f32-fdc4-4ad3-ae09-9f372e9abf20"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/94ac4f32-fdc4-4ad3-ae09-9f372e9abf20
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"94ac4f32-fdc4-4ad3-ae09-9f372e9abf20","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.647Z","lastModified":"2026-12-24T20:43:32.650Z","location":"http://127.0.0.1:37625/scim/v2/Users/94ac4f32-fdc4-4ad3-ae09-9f372e9abf20"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users/94ac4f32-fdc4-4ad3-ae09-9f372e9abf20
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"94ac4f32-fdc4-4ad3-ae09-9f372e9abf20","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.647Z","lastModified":"2026-12-24T20:43:32.650Z","location":"http://127.0.0.1:37625/scim/v2/Users/94ac4f32-fdc4-4ad3-ae09-9f372e9abf20"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.823Z","lastModified":"2026-12-24T20:43:40.823Z","location":"http://127.0.0.1:37625/scim/v2/Users/0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.823Z","lastModified":"2026-12-24T20:43:40.823Z","location":"http://127.0.0.1:37625/scim/v2/Users/0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508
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
    url: http://127.0.0.1:37625/scim/v2/Users/0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.823Z","lastModified":"2026-12-24T20:43:40.823Z","location":"http://127.0.0.1:37625/scim/v2/Users/0b1b1a52-5f51-4301-bcc8-5e4b2eb6b508"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7eabe717-08a6-4739-9d65-16aae0ff1c73","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.835Z","lastModified":"2026-12-24T20:43:30.835Z","location":"http://127.0.0.1:37625/scim/v2/Users/7eabe717-08a6-4739-9d65-16aae0ff1c73"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f595fbfe-7108-449f-907c-f2860456a5e9","externalId":"sp5mcwxb906p6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.843Z","lastModified":"2026-12-24T20:43:30.843Z","location":"http://127.0.0.1:37625/scim/v2/Users/f595fbfe-7108-449f-907c-f2860456a5e9"},"userName":"sp5mcwxb906p6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"581d4dd2-542e-4bee-a85e-b8a1e4a28894","externalId":"sp5mcwxb906p6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.845Z","lastModified":"2026-12-24T20:43:30.845Z","location":"http://127.0.0.1:37625/scim/v2/Users/581d4dd2-542e-4bee-a85e-b8a1e4a28894"},"userName":"sp5mcwxb906p6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users/7eabe717-08a6-4739-9d65-16aae0ff1c73
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7eabe717-08a6-4739-9d65-16aae0ff1c73","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.835Z","lastModified":"2026-12-24T20:43:30.835Z","location":"http://127.0.0.1:37625/scim/v2/Users/7eabe717-08a6-4739-9d65-16aae0ff1c73"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager","value":{"value":"f595fbfe-7108-449f-907c-f2860456a5e9"}}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/7eabe717-08a6-4739-9d65-16aae0ff1c73
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7eabe717-08a6-4739-9d65-16aae0ff1c73","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.835Z","lastModified":"2026-12-24T20:43:30.854Z","location":"http://127.0.0.1:37625/scim/v2/Users/7eabe717-08a6-4739-9d65-16aae0ff1c73"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"f595fbfe-7108-449f-907c-f2860456a5e9"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/7eabe717-08a6-4739-9d65-16aae0ff1c73
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"7eabe717-08a6-4739-9d65-16aae0ff1c73","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:30.835Z","lastModified":"2026-12-24T20:43:30.854Z","location":"http://127.0.0.1:37625/scim/v2/Users/7eabe717-08a6-4739-9d65-16aae0ff1c73"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"f595fbfe-7108-449f-907c-f2860456a5e9"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager.value","value":"581d4dd2-542e-4bee-a85e-b8a1e4a28894"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/7eabe717-08a6-4739-9d65-16aae0ff1c73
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca906756-e16c-4a22-b953-7c156acd9452","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.844Z","lastModified":"2026-12-24T20:43:40.844Z","location":"http://127.0.0.1:37625/scim/v2/Users/ca906756-e16c-4a22-b953-7c156acd9452"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/ca906756-e16c-4a22-b953-7c156acd9452
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca906756-e16c-4a22-b953-7c156acd9452","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.844Z","lastModified":"2026-12-24T20:43:40.844Z","location":"http://127.0.0.1:37625/scim/v2/Users/ca906756-e16c-4a22-b953-7c156acd9452"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/ca906756-e16c-4a22-b953-7c156acd9452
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
    url: http://127.0.0.1:37625/scim/v2/Users/ca906756-e16c-4a22-b953-7c156acd9452
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca906756-e16c-4a22-b953-7c156acd9452","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.844Z","lastModified":"2026-12-24T20:43:40.844Z","location":"http://127.0.0.1:37625/scim/v2/Users/ca906756-e16c-4a22-b953-7c156acd9452"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4202105-8651-4c50-ab75-898adcb263b3","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.797Z","lastModified":"2026-12-24T20:43:40.797Z","location":"http://127.0.0.1:37625/scim/v2/Users/b4202105-8651-4c50-ab75-898adcb263b3"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b4202105-8651-4c50-ab75-898adcb263b3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4202105-8651-4c50-ab75-898adcb263b3","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.797Z","lastModified":"2026-12-24T20:43:40.797Z","location":"http://127.0.0.1:37625/scim/v2/Users/b4202105-8651-4c50-ab75-898adcb263b3"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b4202105-8651-4c50-ab75-898adcb263b3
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e475da48-84ea-476a-a834-4e50e77b7ab1","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.809Z","lastModified":"2026-12-24T20:43:40.809Z","location":"http://127.0.0.1:37625/scim/v2/Users/e475da48-84ea-476a-a834-4e50e77b7ab1"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/e475da48-84ea-476a-a834-4e50e77b7ab1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e475da48-84ea-476a-a834-4e50e77b7ab1","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.809Z","lastModified":"2026-12-24T20:43:40.809Z","location":"http://127.0.0.1:37625/scim/v2/Users/e475da48-84ea-476a-a834-4e50e77b7ab1"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/e475da48-84ea-476a-a834-4e50e77b7ab1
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95de3ed7-acb8-41b2-ac2f-e89f781a9dd4","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.633Z","lastModified":"2026-12-24T20:43:32.633Z","location":"http://127.0.0.1:37625/scim/v2/Users/95de3ed7-acb8-41b2-ac2f-e89f781a9dd4"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/95de3ed7-acb8-41b2-ac2f-e89f781a9dd4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95de3ed7-acb8-41b2-ac2f-e89f781a9dd4","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.633Z","lastModified":"2026-12-24T20:43:32.633Z","location":"http://127.0.0.1:37625/scim/v2/Users/95de3ed7-acb8-41b2-ac2f-e89f781a9dd4"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/95de3ed7-acb8-41b2-ac2f-e89f781a9dd4
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"95de3ed7-acb8-41b2-ac2f-e89f781a9dd4","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.633Z","lastModified":"2026-12-24T20:43:32.636Z","location":"http://127.0.0.1:37625/scim/v2/Users/95de3ed7-acb8-41b2-ac2f-e89f781a9dd4"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/95de3ed7-acb8-41b2-ac2f-e89f781a9dd4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"95de3ed7-acb8-41b2-ac2f-e89f781a9dd4","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.633Z","lastModified":"2026-12-24T20:43:32.636Z","location":"http://127.0.0.1:37625/scim/v2/Users/95de3ed7-acb8-41b2-ac2f-e89f781a9dd4"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"67d5767d-8db5-4181-b30c-1ee7b264d69a","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.625Z","lastModified":"2026-12-24T20:43:32.625Z","location":"http://127.0.0.1:37625/scim/v2/Users/67d5767d-8db5-4181-b30c-1ee7b264d69a"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/67d5767d-8db5-4181-b30c-1ee7b264d69a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"67d5767d-8db5-4181-b30c-1ee7b264d69a","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.625Z","lastModified":"2026-12-24T20:43:32.625Z","location":"http://127.0.0.1:37625/scim/v2/Users/67d5767d-8db5-4181-b30c-1ee7b264d69a"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/67d5767d-8db5-4181-b30c-1ee7b264d69a
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"67d5767d-8db5-4181-b30c-1ee7b264d69a","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.625Z","lastModified":"2026-12-24T20:43:32.629Z","location":"http://127.0.0.1:37625/scim/v2/Users/67d5767d-8db5-4181-b30c-1ee7b264d69a"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/67d5767d-8db5-4181-b30c-1ee7b264d69a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"67d5767d-8db5-4181-b30c-1ee7b264d69a","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:32.625Z","lastModified":"2026-12-24T20:43:32.629Z","location":"http://127.0.0.1:37625/scim/v2/Users/67d5767d-8db5-4181-b30c-1ee7b264d69a"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48125d0b-37af-4ba8-9581-593b8b11b7cb","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.640Z","lastModified":"2026-12-24T20:43:38.640Z","location":"http://127.0.0.1:37625/scim/v2/Users/48125d0b-37af-4ba8-9581-593b8b11b7cb"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/48125d0b-37af-4ba8-9581-593b8b11b7cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"48125d0b-37af-4ba8-9581-593b8b11b7cb","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.640Z","lastModified":"2026-12-24T20:43:38.640Z","location":"http://127.0.0.1:37625/scim/v2/Users/48125d0b-37af-4ba8-9581-593b8b11b7cb"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/48125d0b-37af-4ba8-9581-593b8b11b7cb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"48125d0b-37af-4ba8-9581-593b8b11b7cb","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.640Z","lastModified":"2026-12-24T20:43:38.654Z","location":"http://127.0.0.1:37625/scim/v2/Users/48125d0b-37af-4ba8-9581-593b8b11b7cb"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/48125d0b-37af-4ba8-9581-593b8b11b7cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"48125d0b-37af-4ba8-9581-593b8b11b7cb","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.640Z","lastModified":"2026-12-24T20:43:38.654Z","location":"http://127.0.0.1:37625/scim/v2/Users/48125d0b-37af-4ba8-9581-593b8b11b7cb"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
