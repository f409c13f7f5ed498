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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b07beb3a-af8e-41e1-9693-0b4c48ef4053","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.780Z","lastModified":"2026-12-24T19:52:43.780Z","location":"http://127.0.0.1:38545/scim/v2/Users/b07beb3a-af8e-41e1-9693-0b4c48ef4053"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b07beb3a-af8e-41e1-9693-0b4c48ef4053
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b07beb3a-af8e-41e1-9693-0b4c48ef4053","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.780Z","lastModified":"2026-12-24T19:52:43.780Z","location":"http://127.0.0.1:38545/scim/v2/Users/b07beb3a-af8e-41e1-9693-0b4c48ef4053"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b07beb3a-af8e-41e1-9693-0b4c48ef4053
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b07beb3a-af8e-41e1-9693-0b4c48ef4053","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.780Z","lastModified":"2026-12-24T19:52:43.786Z","location":"http://127.0.0.1:38545/scim/v2/Users/b07beb3a-af8e-41e1-9693-0b4c48ef4053"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b07beb3a-af8e-41e1-9693-0b4c48ef4053
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"b07beb3a-af8e-41e1-9693-0b4c48ef4053","externalId":"sp5mcwxbe7cml-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.780Z","lastModified":"2026-12-24T19:52:43.786Z","location":"http://127.0.0.1:38545/scim/v2/Users/b07beb3a-af8e-41e1-9693-0b4c48ef4053"},"userName":"sp5mcwxbe7cml-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5c6ccd54-268f-403a-893d-ad77f1ce7062","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.501Z","lastModified":"2026-12-24T19:52:57.501Z","location":"http://127.0.0.1:38545/scim/v2/Users/5c6ccd54-268f-403a-893d-ad77f1ce7062"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5c6ccd54-268f-403a-893d-ad77f1ce7062
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5c6ccd54-268f-403a-893d-ad77f1ce7062","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.501Z","lastModified":"2026-12-24T19:52:57.501Z","location":"http://127.0.0.1:38545/scim/v2/Users/5c6ccd54-268f-403a-893d-ad77f1ce7062"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5c6ccd54-268f-403a-893d-ad77f1ce7062
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5c6ccd54-268f-403a-893d-ad77f1ce7062","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.501Z","lastModified":"2026-12-24T19:52:57.526Z","location":"http://127.0.0.1:38545/scim/v2/Users/5c6ccd54-268f-403a-893d-ad77f1ce7062"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5c6ccd54-268f-403a-893d-ad77f1ce7062
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5c6ccd54-268f-403a-893d-ad77f1ce7062","externalId":"sp5mcwx7hlz95-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.501Z","lastModified":"2026-12-24T19:52:57.526Z","location":"http://127.0.0.1:38545/scim/v2/Users/5c6ccd54-268f-403a-893d-ad77f1ce7062"},"userName":"sp5mcwx7hlz95-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9a9ca100-40d2-44d5-8331-3cf06c39125c","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.886Z","lastModified":"2026-12-24T19:52:43.886Z","location":"http://127.0.0.1:38545/scim/v2/Users/9a9ca100-40d2-44d5-8331-3cf06c39125c"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9a9ca100-40d2-44d5-8331-3cf06c39125c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9a9ca100-40d2-44d5-8331-3cf06c39125c","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.886Z","lastModified":"2026-12-24T19:52:43.886Z","location":"http://127.0.0.1:38545/scim/v2/Users/9a9ca100-40d2-44d5-8331-3cf06c39125c"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9a9ca100-40d2-44d5-8331-3cf06c39125c
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9a9ca100-40d2-44d5-8331-3cf06c39125c","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.886Z","lastModified":"2026-12-24T19:52:43.915Z","location":"http://127.0.0.1:38545/scim/v2/Users/9a9ca100-40d2-44d5-8331-3cf06c39125c"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9a9ca100-40d2-44d5-8331-3cf06c39125c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"9a9ca100-40d2-44d5-8331-3cf06c39125c","externalId":"sp5mcwxq0dxis-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.886Z","lastModified":"2026-12-24T19:52:43.915Z","location":"http://127.0.0.1:38545/scim/v2/Users/9a9ca100-40d2-44d5-8331-3cf06c39125c"},"userName":"sp5mcwxq0dxis-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7f75373-7859-4a92-8eaa-140541c5fd2a","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.422Z","lastModified":"2026-12-24T19:52:57.422Z","location":"http://127.0.0.1:38545/scim/v2/Users/f7f75373-7859-4a92-8eaa-140541c5fd2a"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f7f75373-7859-4a92-8eaa-140541c5fd2a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7f75373-7859-4a92-8eaa-140541c5fd2a","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.422Z","lastModified":"2026-12-24T19:52:57.422Z","location":"http://127.0.0.1:38545/scim/v2/Users/f7f75373-7859-4a92-8eaa-140541c5fd2a"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f7f75373-7859-4a92-8eaa-140541c5fd2a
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
    url: http://127.0.0.1:38545/scim/v2/Users/f7f75373-7859-4a92-8eaa-140541c5fd2a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7f75373-7859-4a92-8eaa-140541c5fd2a","externalId":"sp5mcwxs0ahnu-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.422Z","lastModified":"2026-12-24T19:52:57.438Z","location":"http://127.0.0.1:38545/scim/v2/Users/f7f75373-7859-4a92-8eaa-140541c5fd2a"},"userName":"sp5mcwxs0ahnu-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2da545c-fd6e-4730-b2e9-199d0dd42c34","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.496Z","lastModified":"2026-12-24T19:52:55.496Z","location":"http://127.0.0.1:38545/scim/v2/Users/a2da545c-fd6e-4730-b2e9-199d0dd42c34"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a2da545c-fd6e-4730-b2e9-199d0dd42c34
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2da545c-fd6e-4730-b2e9-199d0dd42c34","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.496Z","lastModified":"2026-12-24T19:52:55.496Z","location":"http://127.0.0.1:38545/scim/v2/Users/a2da545c-fd6e-4730-b2e9-199d0dd42c34"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a2da545c-fd6e-4730-b2e9-199d0dd42c34
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2da545c-fd6e-4730-b2e9-199d0dd42c34","externalId":"sp5mcwxnwjqp1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.496Z","lastModified":"2026-12-24T19:52:55.509Z","location":"http://127.0.0.1:38545/scim/v2/Users/a2da545c-fd6e-4730-b2e9-199d0dd42c34"},"userName":"sp5mcwxnwjqp1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/a2da545c-fd6e-4730-b2e9-199d0dd42c34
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbb78403-1617-4393-8373-72e16d4ce7ae","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.465Z","lastModified":"2026-12-24T19:52:57.465Z","location":"http://127.0.0.1:38545/scim/v2/Users/bbb78403-1617-4393-8373-72e16d4ce7ae"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/bbb78403-1617-4393-8373-72e16d4ce7ae
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbb78403-1617-4393-8373-72e16d4ce7ae","externalId":"sp5mcwxpcnp1n-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.465Z","lastModified":"2026-12-24T19:52:57.484Z","location":"http://127.0.0.1:38545/scim/v2/Users/bbb78403-1617-4393-8373-72e16d4ce7ae"},"userName":"sp5mcwxpcnp1n-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f792baa-a28d-4109-8c99-cc0757fd6a11","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.938Z","lastModified":"2026-12-24T19:52:43.938Z","location":"http://127.0.0.1:38545/scim/v2/Users/5f792baa-a28d-4109-8c99-cc0757fd6a11"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5f792baa-a28d-4109-8c99-cc0757fd6a11
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f792baa-a28d-4109-8c99-cc0757fd6a11","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.938Z","lastModified":"2026-12-24T19:52:43.938Z","location":"http://127.0.0.1:38545/scim/v2/Users/5f792baa-a28d-4109-8c99-cc0757fd6a11"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5f792baa-a28d-4109-8c99-cc0757fd6a11
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f792baa-a28d-4109-8c99-cc0757fd6a11","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.938Z","lastModified":"2026-12-24T19:52:43.960Z","location":"http://127.0.0.1:38545/scim/v2/Users/5f792baa-a28d-4109-8c99-cc0757fd6a11"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users/5f792baa-a28d-4109-8c99-cc0757fd6a11
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5f792baa-a28d-4109-8c99-cc0757fd6a11","externalId":"sp5mcwxbxqvxm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.938Z","lastModified":"2026-12-24T19:52:43.960Z","location":"http://127.0.0.1:38545/scim/v2/Users/5f792baa-a28d-4109-8c99-cc0757fd6a11"},"userName":"sp5mcwxbxqvxm-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"countess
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"72f0d031-a4e9-4f2b-a01a-3dd66e861098","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.729Z","lastModified":"2026-12-24T19:53:01.729Z","location":"http://127.0.0.1:38545/scim/v2/Users/72f0d031-a4e9-4f2b-a01a-3dd66e861098"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/72f0d031-a4e9-4f2b-a01a-3dd66e861098
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"72f0d031-a4e9-4f2b-a01a-3dd66e861098","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.729Z","lastModified":"2026-12-24T19:53:01.729Z","location":"http://127.0.0.1:38545/scim/v2/Users/72f0d031-a4e9-4f2b-a01a-3dd66e861098"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/72f0d031-a4e9-4f2b-a01a-3dd66e861098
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
    url: http://127.0.0.1:38545/scim/v2/Users/72f0d031-a4e9-4f2b-a01a-3dd66e861098
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"72f0d031-a4e9-4f2b-a01a-3dd66e861098","externalId":"sp5mcwxezpwux-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.729Z","lastModified":"2026-12-24T19:53:01.729Z","location":"http://127.0.0.1:38545/scim/v2/Users/72f0d031-a4e9-4f2b-a01a-3dd66e861098"},"userName":"sp5mcwxezpwux-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"408ee187-5d5d-41af-aa87-75730accee53","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.259Z","lastModified":"2026-12-24T19:52:39.259Z","location":"http://127.0.0.1:38545/scim/v2/Users/408ee187-5d5d-41af-aa87-75730accee53"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d24c6b0-094d-4522-92e4-26cc670e7d30","externalId":"sp5mcwxb906p6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.262Z","lastModified":"2026-12-24T19:52:39.262Z","location":"http://127.0.0.1:38545/scim/v2/Users/6d24c6b0-094d-4522-92e4-26cc670e7d30"},"userName":"sp5mcwxb906p6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f2a1b9d8-704f-44cb-8e15-8866ef59bba0","externalId":"sp5mcwxb906p6-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.268Z","lastModified":"2026-12-24T19:52:39.268Z","location":"http://127.0.0.1:38545/scim/v2/Users/f2a1b9d8-704f-44cb-8e15-8866ef59bba0"},"userName":"sp5mcwxb906p6-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users/408ee187-5d5d-41af-aa87-75730accee53
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"408ee187-5d5d-41af-aa87-75730accee53","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.259Z","lastModified":"2026-12-24T19:52:39.259Z","location":"http://127.0.0.1:38545/scim/v2/Users/408ee187-5d5d-41af-aa87-75730accee53"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"add","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager","value":{"value":"6d24c6b0-094d-4522-92e4-26cc670e7d30"}}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/408ee187-5d5d-41af-aa87-75730accee53
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"408ee187-5d5d-41af-aa87-75730accee53","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.259Z","lastModified":"2026-12-24T19:52:39.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/408ee187-5d5d-41af-aa87-75730accee53"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"6d24c6b0-094d-4522-92e4-26cc670e7d30"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/408ee187-5d5d-41af-aa87-75730accee53
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"408ee187-5d5d-41af-aa87-75730accee53","externalId":"sp5mcwxb906p6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.259Z","lastModified":"2026-12-24T19:52:39.284Z","location":"http://127.0.0.1:38545/scim/v2/Users/408ee187-5d5d-41af-aa87-75730accee53"},"userName":"sp5mcwxb906p6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxb906p6","active":true,"emails":[{"value":"sp5mcwxb906p6-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"6d24c6b0-094d-4522-92e4-26cc670e7d30"}}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User:manager.value","value":"f2a1b9d8-704f-44cb-8e15-8866ef59bba0"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/408ee187-5d5d-41af-aa87-75730accee53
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.772Z","lastModified":"2026-12-24T19:53:01.772Z","location":"http://127.0.0.1:38545/scim/v2/Users/7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.772Z","lastModified":"2026-12-24T19:53:01.772Z","location":"http://127.0.0.1:38545/scim/v2/Users/7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529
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
    url: http://127.0.0.1:38545/scim/v2/Users/7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529","externalId":"sp5mcwxrybbra-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.772Z","lastModified":"2026-12-24T19:53:01.772Z","location":"http://127.0.0.1:38545/scim/v2/Users/7a59d94e-e3b3-486e-a9f7-f7d0ee0d2529"},"userName":"sp5mcwxrybbra-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3491b31-39d7-4425-bcb6-52198dc71db8","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.643Z","lastModified":"2026-12-24T19:53:01.643Z","location":"http://127.0.0.1:38545/scim/v2/Users/b3491b31-39d7-4425-bcb6-52198dc71db8"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b3491b31-39d7-4425-bcb6-52198dc71db8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b3491b31-39d7-4425-bcb6-52198dc71db8","externalId":"sp5mcwxyvoud8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.643Z","lastModified":"2026-12-24T19:53:01.643Z","location":"http://127.0.0.1:38545/scim/v2/Users/b3491b31-39d7-4425-bcb6-52198dc71db8"},"userName":"sp5mcwxyvoud8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b3491b31-39d7-4425-bcb6-52198dc71db8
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc66e0fd-f913-4934-b4a9-123db1f8c38c","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.688Z","lastModified":"2026-12-24T19:53:01.688Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc66e0fd-f913-4934-b4a9-123db1f8c38c"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/cc66e0fd-f913-4934-b4a9-123db1f8c38c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc66e0fd-f913-4934-b4a9-123db1f8c38c","externalId":"sp5mcwx9ipj9c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.688Z","lastModified":"2026-12-24T19:53:01.688Z","location":"http://127.0.0.1:38545/scim/v2/Users/cc66e0fd-f913-4934-b4a9-123db1f8c38c"},"userName":"sp5mcwx9ipj9c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/cc66e0fd-f913-4934-b4a9-123db1f8c38c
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6b9a482c-a35e-4b7f-b669-dd9aa829de29","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.845Z","lastModified":"2026-12-24T19:52:43.845Z","location":"http://127.0.0.1:38545/scim/v2/Users/6b9a482c-a35e-4b7f-b669-dd9aa829de29"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6b9a482c-a35e-4b7f-b669-dd9aa829de29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6b9a482c-a35e-4b7f-b669-dd9aa829de29","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.845Z","lastModified":"2026-12-24T19:52:43.845Z","location":"http://127.0.0.1:38545/scim/v2/Users/6b9a482c-a35e-4b7f-b669-dd9aa829de29"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6b9a482c-a35e-4b7f-b669-dd9aa829de29
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6b9a482c-a35e-4b7f-b669-dd9aa829de29","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.845Z","lastModified":"2026-12-24T19:52:43.862Z","location":"http://127.0.0.1:38545/scim/v2/Users/6b9a482c-a35e-4b7f-b669-dd9aa829de29"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/6b9a482c-a35e-4b7f-b669-dd9aa829de29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6b9a482c-a35e-4b7f-b669-dd9aa829de29","externalId":"sp5mcwxqllbm1-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.845Z","lastModified":"2026-12-24T19:52:43.862Z","location":"http://127.0.0.1:38545/scim/v2/Users/6b9a482c-a35e-4b7f-b669-dd9aa829de29"},"userName":"sp5mcwxqllbm1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8f82c02b-f009-4b8b-8120-cd129854fe49","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.818Z","lastModified":"2026-12-24T19:52:43.818Z","location":"http://127.0.0.1:38545/scim/v2/Users/8f82c02b-f009-4b8b-8120-cd129854fe49"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8f82c02b-f009-4b8b-8120-cd129854fe49
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8f82c02b-f009-4b8b-8120-cd129854fe49","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.818Z","lastModified":"2026-12-24T19:52:43.818Z","location":"http://127.0.0.1:38545/scim/v2/Users/8f82c02b-f009-4b8b-8120-cd129854fe49"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8f82c02b-f009-4b8b-8120-cd129854fe49
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8f82c02b-f009-4b8b-8120-cd129854fe49","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.818Z","lastModified":"2026-12-24T19:52:43.824Z","location":"http://127.0.0.1:38545/scim/v2/Users/8f82c02b-f009-4b8b-8120-cd129854fe49"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/8f82c02b-f009-4b8b-8120-cd129854fe49
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"8f82c02b-f009-4b8b-8120-cd129854fe49","externalId":"sp5mcwxqsturt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:43.818Z","lastModified":"2026-12-24T19:52:43.824Z","location":"http://127.0.0.1:38545/scim/v2/Users/8f82c02b-f009-4b8b-8120-cd129854fe49"},"userName":"sp5mcwxqsturt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"348119a2-a71c-40bf-9349-6cc71cc30610","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.562Z","lastModified":"2026-12-24T19:52:57.562Z","location":"http://127.0.0.1:38545/scim/v2/Users/348119a2-a71c-40bf-9349-6cc71cc30610"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/348119a2-a71c-40bf-9349-6cc71cc30610
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"348119a2-a71c-40bf-9349-6cc71cc30610","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.562Z","lastModified":"2026-12-24T19:52:57.562Z","location":"http://127.0.0.1:38545/scim/v2/Users/348119a2-a71c-40bf-9349-6cc71cc30610"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/348119a2-a71c-40bf-9349-6cc71cc30610
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"348119a2-a71c-40bf-9349-6cc71cc30610","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.562Z","lastModified":"2026-12-24T19:52:57.596Z","location":"http://127.0.0.1:38545/scim/v2/Users/348119a2-a71c-40bf-9349-6cc71cc30610"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/348119a2-a71c-40bf-9349-6cc71cc30610
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"348119a2-a71c-40bf-9349-6cc71cc30610","externalId":"sp5mcwx1vidyx-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.562Z","lastModified":"2026-12-24T19:52:57.596Z","location":"http://127.0.0.1:38545/scim/v2/Users/348119a2-a71c-40bf-9349-6cc71cc30610"},"userName":"sp5mcwx1vidyx-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1vidyx","active":true,"emails":[{"value":"sp5mcwx1vidyx-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
