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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3bb1906-3608-4cf8-aeca-38a30913c4ce","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.867Z","lastModified":"2026-12-20T06:34:44.867Z","location":"http://127.0.0.1:38319/scim/v2/Users/c3bb1906-3608-4cf8-aeca-38a30913c4ce"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c3bb1906-3608-4cf8-aeca-38a30913c4ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c3bb1906-3608-4cf8-aeca-38a30913c4ce","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.867Z","lastModified":"2026-12-20T06:34:44.867Z","location":"http://127.0.0.1:38319/scim/v2/Users/c3bb1906-3608-4cf8-aeca-38a30913c4ce"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c3bb1906-3608-4cf8-aeca-38a30913c4ce
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c3bb1906-3608-4cf8-aeca-38a30913c4ce","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.867Z","lastModified":"2026-12-20T06:34:44.960Z","location":"http://127.0.0.1:38319/scim/v2/Users/c3bb1906-3608-4cf8-aeca-38a30913c4ce"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c3bb1906-3608-4cf8-aeca-38a30913c4ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c3bb1906-3608-4cf8-aeca-38a30913c4ce","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.867Z","lastModified":"2026-12-20T06:34:44.960Z","location":"http://127.0.0.1:38319/scim/v2/Users/c3bb1906-3608-4cf8-aeca-38a30913c4ce"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"20a1026a-dd12-48e3-8d25-3dd2e6a488c0","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.813Z","lastModified":"2026-12-20T06:34:41.813Z","location":"http://127.0.0.1:38319/scim/v2/Users/20a1026a-dd12-48e3-8d25-3dd2e6a488c0"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/20a1026a-dd12-48e3-8d25-3dd2e6a488c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"20a1026a-dd12-48e3-8d25-3dd2e6a488c0","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.813Z","lastModified":"2026-12-20T06:34:41.813Z","location":"http://127.0.0.1:38319/scim/v2/Users/20a1026a-dd12-48e3-8d25-3dd2e6a488c0"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/20a1026a-dd12-48e3-8d25-3dd2e6a488c0
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"20a1026a-dd12-48e3-8d25-3dd2e6a488c0","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.813Z","lastModified":"2026-12-20T06:34:41.870Z","location":"http://127.0.0.1:38319/scim/v2/Users/20a1026a-dd12-48e3-8d25-3dd2e6a488c0"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/20a1026a-dd12-48e3-8d25-3dd2e6a488c0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"20a1026a-dd12-48e3-8d25-3dd2e6a488c0","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.813Z","lastModified":"2026-12-20T06:34:41.870Z","location":"http://127.0.0.1:38319/scim/v2/Users/20a1026a-dd12-48e3-8d25-3dd2e6a488c0"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4bd51a86-abfd-41c7-811d-5108c459ac07","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.890Z","lastModified":"2026-12-20T06:34:44.890Z","location":"http://127.0.0.1:38319/scim/v2/Users/4bd51a86-abfd-41c7-811d-5108c459ac07"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4bd51a86-abfd-41c7-811d-5108c459ac07
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4bd51a86-abfd-41c7-811d-5108c459ac07","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.890Z","lastModified":"2026-12-20T06:34:44.890Z","location":"http://127.0.0.1:38319/scim/v2/Users/4bd51a86-abfd-41c7-811d-5108c459ac07"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4bd51a86-abfd-41c7-811d-5108c459ac07
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4bd51a86-abfd-41c7-811d-5108c459ac07","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.890Z","lastModified":"2026-12-20T06:34:44.954Z","location":"http://127.0.0.1:38319/scim/v2/Users/4bd51a86-abfd-41c7-811d-5108c459ac07"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4bd51a86-abfd-41c7-811d-5108c459ac07
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4bd51a86-abfd-41c7-811d-5108c459ac07","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.890Z","lastModified":"2026-12-20T06:34:44.954Z","location":"http://127.0.0.1:38319/scim/v2/Users/4bd51a86-abfd-41c7-811d-5108c459ac07"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"413bf707-888e-4481-83c1-e0ac00b6eb0c","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.810Z","lastModified":"2026-12-20T06:34:41.810Z","location":"http://127.0.0.1:38319/scim/v2/Users/413bf707-888e-4481-83c1-e0ac00b6eb0c"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/413bf707-888e-4481-83c1-e0ac00b6eb0c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"413bf707-888e-4481-83c1-e0ac00b6eb0c","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.810Z","lastModified":"2026-12-20T06:34:41.810Z","location":"http://127.0.0.1:38319/scim/v2/Users/413bf707-888e-4481-83c1-e0ac00b6eb0c"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/413bf707-888e-4481-83c1-e0ac00b6eb0c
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
    url: http://127.0.0.1:38319/scim/v2/Users/413bf707-888e-4481-83c1-e0ac00b6eb0c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"413bf707-888e-4481-83c1-e0ac00b6eb0c","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.810Z","lastModified":"2026-12-20T06:34:41.856Z","location":"http://127.0.0.1:38319/scim/v2/Users/413bf707-888e-4481-83c1-e0ac00b6eb0c"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b106b144-f722-4f0b-8b90-6a1d2374bf77","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.814Z","lastModified":"2026-12-20T06:34:41.814Z","location":"http://127.0.0.1:38319/scim/v2/Users/b106b144-f722-4f0b-8b90-6a1d2374bf77"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/b106b144-f722-4f0b-8b90-6a1d2374bf77
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b106b144-f722-4f0b-8b90-6a1d2374bf77","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.814Z","lastModified":"2026-12-20T06:34:41.814Z","location":"http://127.0.0.1:38319/scim/v2/Users/b106b144-f722-4f0b-8b90-6a1d2374bf77"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/b106b144-f722-4f0b-8b90-6a1d2374bf77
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45983539-513c-4174-88bc-995980017843","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.865Z","lastModified":"2026-12-20T06:34:44.865Z","location":"http://127.0.0.1:38319/scim/v2/Users/45983539-513c-4174-88bc-995980017843"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/45983539-513c-4174-88bc-995980017843
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45983539-513c-4174-88bc-995980017843","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.865Z","lastModified":"2026-12-20T06:34:44.865Z","location":"http://127.0.0.1:38319/scim/v2/Users/45983539-513c-4174-88bc-995980017843"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/45983539-513c-4174-88bc-995980017843
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"45983539-513c-4174-88bc-995980017843","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.865Z","lastModified":"2026-12-20T06:34:44.965Z","location":"http://127.0.0.1:38319/scim/v2/Users/45983539-513c-4174-88bc-995980017843"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"07ac0ac3-8721-4d23-a35d-56e7a15f81fb","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.895Z","lastModified":"2026-12-20T06:34:44.895Z","location":"http://127.0.0.1:38319/scim/v2/Users/07ac0ac3-8721-4d23-a35d-56e7a15f81fb"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/07ac0ac3-8721-4d23-a35d-56e7a15f81fb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"07ac0ac3-8721-4d23-a35d-56e7a15f81fb","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.895Z","lastModified":"2026-12-20T06:34:44.895Z","location":"http://127.0.0.1:38319/scim/v2/Users/07ac0ac3-8721-4d23-a35d-56e7a15f81fb"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/07ac0ac3-8721-4d23-a35d-56e7a15f81fb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"07ac0ac3-8721-4d23-a35d-56e7a15f81fb","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.895Z","lastModified":"2026-12-20T06:34:45.056Z","location":"http://127.0.0.1:38319/scim/v2/Users/07ac0ac3-8721-4d23-a35d-56e7a15f81fb"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users/07ac0ac3-8721-4d23-a35d-56e7a15f81fb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"07ac0ac3-8721-4d23-a35d-56e7a15f81fb","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.895Z","lastModified":"2026-12-20T06:34:45.056Z","location":"http://127.0.0.1:38319/scim/v2/Users/07ac0ac3-8721-4d23-a35d-56e7a15f81fb"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7ff217f-a7b2-42d7-821d-97bfb147b5a1","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.862Z","lastModified":"2026-12-20T06:34:44.862Z","location":"http://127.0.0.1:38319/scim/v2/Users/d7ff217f-a7b2-42d7-821d-97bfb147b5a1"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d7ff217f-a7b2-42d7-821d-97bfb147b5a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7ff217f-a7b2-42d7-821d-97bfb147b5a1","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.862Z","lastModified":"2026-12-20T06:34:44.862Z","location":"http://127.0.0.1:38319/scim/v2/Users/d7ff217f-a7b2-42d7-821d-97bfb147b5a1"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d7ff217f-a7b2-42d7-821d-97bfb147b5a1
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
    url: http://127.0.0.1:38319/scim/v2/Users/d7ff217f-a7b2-42d7-821d-97bfb147b5a1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d7ff217f-a7b2-42d7-821d-97bfb147b5a1","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.862Z","lastModified":"2026-12-20T06:34:44.862Z","location":"http://127.0.0.1:38319/scim/v2/Users/d7ff217f-a7b2-42d7-821d-97bfb147b5a1"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e5eb899-40e3-4312-9333-ff8bdc4aad7f","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.999Z","lastModified":"2026-12-20T06:34:38.999Z","location":"http://127.0.0.1:38319/scim/v2/Users/9e5eb899-40e3-4312-9333-ff8bdc4aad7f"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"937a10b2-0d9c-4336-a339-3b04c0b196f0","externalId":"sp5mcwxb906p6-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.058Z","lastModified":"2026-12-20T06:34:39.058Z","location":"http://127.0.0.1:38319/scim/v2/Users/937a10b2-0d9c-4336-a339-3b04c0b196f0"},"userName":"sp5mcwxb906p6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25a8c1e7-2cf0-42c5-95b5-14530cee59da","externalId":"sp5mcwxb906p6-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.069Z","lastModified":"2026-12-20T06:34:39.069Z","location":"http://127.0.0.1:38319/scim/v2/Users/25a8c1e7-2cf0-42c5-95b5-14530cee59da"},"userName":"sp5mcwxb906p6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38319/scim/v2/Users/9e5eb899-40e3-4312-9333-ff8bdc4aad7f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e5eb899-40e3-4312-9333-ff8bdc4aad7f","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.999Z","lastModified":"2026-12-20T06:34:38.999Z","location":"http://127.0.0.1:38319/scim/v2/Users/9e5eb899-40e3-4312-9333-ff8bdc4aad7f"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager","value":{"value":"937a10b2-0d9c-4336-a339-3b04c0b196f0"}}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/9e5eb899-40e3-4312-9333-ff8bdc4aad7f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9e5eb899-40e3-4312-9333-ff8bdc4aad7f","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.999Z","lastModified":"2026-12-20T06:34:39.175Z","location":"http://127.0.0.1:38319/scim/v2/Users/9e5eb899-40e3-4312-9333-ff8bdc4aad7f"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"937a10b2-0d9c-4336-a339-3b04c0b196f0"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/9e5eb899-40e3-4312-9333-ff8bdc4aad7f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9e5eb899-40e3-4312-9333-ff8bdc4aad7f","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:38.999Z","lastModified":"2026-12-20T06:34:39.175Z","location":"http://127.0.0.1:38319/scim/v2/Users/9e5eb899-40e3-4312-9333-ff8bdc4aad7f"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"937a10b2-0d9c-4336-a339-3b04c0b196f0"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager.value","value":"25a8c1e7-2cf0-42c5-95b5-14530cee59da"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/9e5eb899-40e3-4312-9333-ff8bdc4aad7f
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"187c3e02-0579-4d4d-ae20-e10d56e28563","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.866Z","lastModified":"2026-12-20T06:34:44.866Z","location":"http://127.0.0.1:38319/scim/v2/Users/187c3e02-0579-4d4d-ae20-e10d56e28563"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/187c3e02-0579-4d4d-ae20-e10d56e28563
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"187c3e02-0579-4d4d-ae20-e10d56e28563","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.866Z","lastModified":"2026-12-20T06:34:44.866Z","location":"http://127.0.0.1:38319/scim/v2/Users/187c3e02-0579-4d4d-ae20-e10d56e28563"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/187c3e02-0579-4d4d-ae20-e10d56e28563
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
    url: http://127.0.0.1:38319/scim/v2/Users/187c3e02-0579-4d4d-ae20-e10d56e28563
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"187c3e02-0579-4d4d-ae20-e10d56e28563","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.866Z","lastModified":"2026-12-20T06:34:44.866Z","location":"http://127.0.0.1:38319/scim/v2/Users/187c3e02-0579-4d4d-ae20-e10d56e28563"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7d14db2-1bac-48b6-8b1a-f3e23c62ef36","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.852Z","lastModified":"2026-12-20T06:34:44.852Z","location":"http://127.0.0.1:38319/scim/v2/Users/f7d14db2-1bac-48b6-8b1a-f3e23c62ef36"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/f7d14db2-1bac-48b6-8b1a-f3e23c62ef36
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7d14db2-1bac-48b6-8b1a-f3e23c62ef36","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.852Z","lastModified":"2026-12-20T06:34:44.852Z","location":"http://127.0.0.1:38319/scim/v2/Users/f7d14db2-1bac-48b6-8b1a-f3e23c62ef36"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/f7d14db2-1bac-48b6-8b1a-f3e23c62ef36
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2da06d98-bb64-4d2d-9842-66468b2b8d70","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.862Z","lastModified":"2026-12-20T06:34:44.862Z","location":"http://127.0.0.1:38319/scim/v2/Users/2da06d98-bb64-4d2d-9842-66468b2b8d70"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/2da06d98-bb64-4d2d-9842-66468b2b8d70
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2da06d98-bb64-4d2d-9842-66468b2b8d70","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.862Z","lastModified":"2026-12-20T06:34:44.862Z","location":"http://127.0.0.1:38319/scim/v2/Users/2da06d98-bb64-4d2d-9842-66468b2b8d70"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/2da06d98-bb64-4d2d-9842-66468b2b8d70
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a92040a-4484-4750-88b5-4ffc2f43c69f","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.869Z","lastModified":"2026-12-20T06:34:44.869Z","location":"http://127.0.0.1:38319/scim/v2/Users/0a92040a-4484-4750-88b5-4ffc2f43c69f"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0a92040a-4484-4750-88b5-4ffc2f43c69f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a92040a-4484-4750-88b5-4ffc2f43c69f","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.869Z","lastModified":"2026-12-20T06:34:44.869Z","location":"http://127.0.0.1:38319/scim/v2/Users/0a92040a-4484-4750-88b5-4ffc2f43c69f"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0a92040a-4484-4750-88b5-4ffc2f43c69f
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0a92040a-4484-4750-88b5-4ffc2f43c69f","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.869Z","lastModified":"2026-12-20T06:34:44.946Z","location":"http://127.0.0.1:38319/scim/v2/Users/0a92040a-4484-4750-88b5-4ffc2f43c69f"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/0a92040a-4484-4750-88b5-4ffc2f43c69f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0a92040a-4484-4750-88b5-4ffc2f43c69f","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.869Z","lastModified":"2026-12-20T06:34:44.946Z","location":"http://127.0.0.1:38319/scim/v2/Users/0a92040a-4484-4750-88b5-4ffc2f43c69f"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"199a18be-b8d9-4d0f-b882-760a3703d90d","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.258Z","lastModified":"2026-12-20T06:34:40.258Z","location":"http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"199a18be-b8d9-4d0f-b882-760a3703d90d","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.258Z","lastModified":"2026-12-20T06:34:40.258Z","location":"http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"199a18be-b8d9-4d0f-b882-760a3703d90d","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.258Z","lastModified":"2026-12-20T06:34:40.340Z","location":"http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"199a18be-b8d9-4d0f-b882-760a3703d90d","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.258Z","lastModified":"2026-12-20T06:34:40.340Z","location":"http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"199a18be-b8d9-4d0f-b882-760a3703d90d","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.258Z","lastModified":"2026-12-20T06:34:40.390Z","location":"http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"199a18be-b8d9-4d0f-b882-760a3703d90d","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.258Z","lastModified":"2026-12-20T06:34:40.390Z","location":"http://127.0.0.1:38319/scim/v2/Users/199a18be-b8d9-4d0f-b882-760a3703d90d"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77a0dc62-5982-4f33-86d8-1cd14d582fcb","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.812Z","lastModified":"2026-12-20T06:34:41.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/77a0dc62-5982-4f33-86d8-1cd14d582fcb"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/77a0dc62-5982-4f33-86d8-1cd14d582fcb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77a0dc62-5982-4f33-86d8-1cd14d582fcb","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.812Z","lastModified":"2026-12-20T06:34:41.812Z","location":"http://127.0.0.1:38319/scim/v2/Users/77a0dc62-5982-4f33-86d8-1cd14d582fcb"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/77a0dc62-5982-4f33-86d8-1cd14d582fcb
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"77a0dc62-5982-4f33-86d8-1cd14d582fcb","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.812Z","lastModified":"2026-12-20T06:34:41.852Z","location":"http://127.0.0.1:38319/scim/v2/Users/77a0dc62-5982-4f33-86d8-1cd14d582fcb"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/77a0dc62-5982-4f33-86d8-1cd14d582fcb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"77a0dc62-5982-4f33-86d8-1cd14d582fcb","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.812Z","lastModified":"2026-12-20T06:34:41.852Z","location":"http://127.0.0.1:38319/scim/v2/Users/77a0dc62-5982-4f33-86d8-1cd14d582fcb"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
