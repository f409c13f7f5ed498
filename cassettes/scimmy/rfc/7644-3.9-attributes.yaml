---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq2bpre","emails":[{"primary":true,"type":"work","value":"sp5mcwxq2bpre-ada.mail@example.com"}],"externalId":"sp5mcwxq2bpre-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq2bpre-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.core-urn
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4426ccf0-7ada-4df6-8896-1b2d642a39bf","externalId":"sp5mcwxq2bpre-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.310Z","lastModified":"2026-12-24T20:43:41.310Z","location":"http://127.0.0.1:37625/scim/v2/Users/4426ccf0-7ada-4df6-8896-1b2d642a39bf"},"userName":"sp5mcwxq2bpre-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq2bpre","active":true,"emails":[{"value":"sp5mcwxq2bpre-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.core-urn
    url: http://127.0.0.1:37625/scim/v2/Users/4426ccf0-7ada-4df6-8896-1b2d642a39bf?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3Aname
    method: GET
  response:
    body: '{"id":"4426ccf0-7ada-4df6-8896-1b2d642a39bf"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvq6m06","emails":[{"primary":true,"type":"work","value":"sp5mcwxvq6m06-ada.mail@example.com"}],"externalId":"sp5mcwxvq6m06-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvq6m06-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.create
    url: http://127.0.0.1:37625/scim/v2/Users?attributes=userName
    method: POST
  response:
    body: '{"id":"42a5690d-b2b6-45d6-8cf4-027f45006d2a","userName":"sp5mcwxvq6m06-ada@example.com"}'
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
      - rfc.attributes.create
    url: http://127.0.0.1:37625/scim/v2/Users/42a5690d-b2b6-45d6-8cf4-027f45006d2a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"42a5690d-b2b6-45d6-8cf4-027f45006d2a","externalId":"sp5mcwxvq6m06-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.977Z","lastModified":"2026-12-24T20:43:37.977Z","location":"http://127.0.0.1:37625/scim/v2/Users/42a5690d-b2b6-45d6-8cf4-027f45006d2a"},"userName":"sp5mcwxvq6m06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvq6m06","active":true,"emails":[{"value":"sp5mcwxvq6m06-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1kinkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx1kinkg-ada.mail@example.com"}],"externalId":"sp5mcwx1kinkg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1kinkg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"241ba2c0-d176-4802-aed8-8c0fd0dad826","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.338Z","lastModified":"2026-12-24T20:43:41.338Z","location":"http://127.0.0.1:37625/scim/v2/Users/241ba2c0-d176-4802-aed8-8c0fd0dad826"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1kinkg","active":true,"emails":[{"value":"sp5mcwx1kinkg-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.excluded
    url: http://127.0.0.1:37625/scim/v2/Users/241ba2c0-d176-4802-aed8-8c0fd0dad826?excludedAttributes=emails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"241ba2c0-d176-4802-aed8-8c0fd0dad826","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.338Z","lastModified":"2026-12-24T20:43:41.338Z","location":"http://127.0.0.1:37625/scim/v2/Users/241ba2c0-d176-4802-aed8-8c0fd0dad826"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1kinkg","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnnz3v9","emails":[{"primary":true,"type":"work","value":"sp5mcwxnnz3v9-ada.mail@example.com"}],"externalId":"sp5mcwxnnz3v9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnnz3v9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-create
    url: http://127.0.0.1:37625/scim/v2/Users?excludedAttributes=emails
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15cb8185-fb70-4566-871c-fd0cec0bda8c","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.988Z","lastModified":"2026-12-24T20:43:37.988Z","location":"http://127.0.0.1:37625/scim/v2/Users/15cb8185-fb70-4566-871c-fd0cec0bda8c"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnnz3v9","active":true}'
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
      - rfc.attributes.excluded-create
    url: http://127.0.0.1:37625/scim/v2/Users/15cb8185-fb70-4566-871c-fd0cec0bda8c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15cb8185-fb70-4566-871c-fd0cec0bda8c","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.988Z","lastModified":"2026-12-24T20:43:37.988Z","location":"http://127.0.0.1:37625/scim/v2/Users/15cb8185-fb70-4566-871c-fd0cec0bda8c"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnnz3v9","active":true,"emails":[{"value":"sp5mcwxnnz3v9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjr2hkc","emails":[{"primary":true,"type":"work","value":"sp5mcwxjr2hkc-ada.mail@example.com"}],"externalId":"sp5mcwxjr2hkc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research","employeeNumber":"sp5mcwxjr2hkc"},"userName":"sp5mcwxjr2hkc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-extension
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"49a34a6e-627a-4e59-8155-ac64c307357f","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.401Z","lastModified":"2026-12-24T20:43:41.401Z","location":"http://127.0.0.1:37625/scim/v2/Users/49a34a6e-627a-4e59-8155-ac64c307357f"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjr2hkc","active":true,"emails":[{"value":"sp5mcwxjr2hkc-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxjr2hkc","department":"research"}}'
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
      - rfc.attributes.excluded-extension
    url: http://127.0.0.1:37625/scim/v2/Users/49a34a6e-627a-4e59-8155-ac64c307357f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"49a34a6e-627a-4e59-8155-ac64c307357f","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.401Z","lastModified":"2026-12-24T20:43:41.401Z","location":"http://127.0.0.1:37625/scim/v2/Users/49a34a6e-627a-4e59-8155-ac64c307357f"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjr2hkc","active":true,"emails":[{"value":"sp5mcwxjr2hkc-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxjr2hkc","department":"research"}}'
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
      - rfc.attributes.excluded-extension
    url: http://127.0.0.1:37625/scim/v2/Users/49a34a6e-627a-4e59-8155-ac64c307357f?excludedAttributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"49a34a6e-627a-4e59-8155-ac64c307357f","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.401Z","lastModified":"2026-12-24T20:43:41.401Z","location":"http://127.0.0.1:37625/scim/v2/Users/49a34a6e-627a-4e59-8155-ac64c307357f"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjr2hkc","active":true,"emails":[{"value":"sp5mcwxjr2hkc-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxjr2hkc"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6mmp2q","emails":[{"primary":true,"type":"work","value":"sp5mcwx6mmp2q-ada.mail@example.com"}],"externalId":"sp5mcwx6mmp2q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6mmp2q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc2b3e12-97e7-4b78-9367-cd2ac42c6f79","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.392Z","lastModified":"2026-12-24T20:43:41.392Z","location":"http://127.0.0.1:37625/scim/v2/Users/cc2b3e12-97e7-4b78-9367-cd2ac42c6f79"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6mmp2q","active":true,"emails":[{"value":"sp5mcwx6mmp2q-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.excluded-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users/cc2b3e12-97e7-4b78-9367-cd2ac42c6f79?excludedAttributes=EMAILS
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc2b3e12-97e7-4b78-9367-cd2ac42c6f79","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.392Z","lastModified":"2026-12-24T20:43:41.392Z","location":"http://127.0.0.1:37625/scim/v2/Users/cc2b3e12-97e7-4b78-9367-cd2ac42c6f79"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6mmp2q","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwsa2kb","emails":[{"primary":true,"type":"work","value":"sp5mcwxwsa2kb-ada.mail@example.com"}],"externalId":"sp5mcwxwsa2kb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwsa2kb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-keeps-id
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a738c298-c697-4fb5-8082-3b455d2c895b","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.350Z","lastModified":"2026-12-24T20:43:41.350Z","location":"http://127.0.0.1:37625/scim/v2/Users/a738c298-c697-4fb5-8082-3b455d2c895b"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwsa2kb","active":true,"emails":[{"value":"sp5mcwxwsa2kb-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.excluded-keeps-id
    url: http://127.0.0.1:37625/scim/v2/Users/a738c298-c697-4fb5-8082-3b455d2c895b?excludedAttributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a738c298-c697-4fb5-8082-3b455d2c895b","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.350Z","lastModified":"2026-12-24T20:43:41.350Z","location":"http://127.0.0.1:37625/scim/v2/Users/a738c298-c697-4fb5-8082-3b455d2c895b"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwsa2kb","active":true,"emails":[{"value":"sp5mcwxwsa2kb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy28o7e","emails":[{"primary":true,"type":"work","value":"sp5mcwxy28o7e-ada.mail@example.com"}],"externalId":"sp5mcwxy28o7e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy28o7e-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-list
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"227c8bd5-df9a-41fb-83ac-80f172280b72","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.961Z","lastModified":"2026-12-24T20:43:37.961Z","location":"http://127.0.0.1:37625/scim/v2/Users/227c8bd5-df9a-41fb-83ac-80f172280b72"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy28o7e","active":true,"emails":[{"value":"sp5mcwxy28o7e-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.excluded-list
    url: http://127.0.0.1:37625/scim/v2/Users?excludedAttributes=emails&filter=userName%20eq%20%22sp5mcwxy28o7e-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"227c8bd5-df9a-41fb-83ac-80f172280b72","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.961Z","lastModified":"2026-12-24T20:43:37.961Z","location":"http://127.0.0.1:37625/scim/v2/Users/227c8bd5-df9a-41fb-83ac-80f172280b72"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy28o7e","active":true}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiwvafs","emails":[{"primary":true,"type":"work","value":"sp5mcwxiwvafs-ada.mail@example.com"}],"externalId":"sp5mcwxiwvafs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxiwvafs-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-members
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"73a05626-b797-4779-8a51-625e828b9c9e","externalId":"sp5mcwxiwvafs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.066Z","lastModified":"2026-12-24T20:43:34.066Z","location":"http://127.0.0.1:37625/scim/v2/Users/73a05626-b797-4779-8a51-625e828b9c9e"},"userName":"sp5mcwxiwvafs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiwvafs","active":true,"emails":[{"value":"sp5mcwxiwvafs-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"73a05626-b797-4779-8a51-625e828b9c9e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-members
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"928cd536-aeeb-4a65-9226-93d1e54b63dd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.068Z","lastModified":"2026-12-24T20:43:34.068Z","location":"http://127.0.0.1:37625/scim/v2/Groups/928cd536-aeeb-4a65-9226-93d1e54b63dd"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"73a05626-b797-4779-8a51-625e828b9c9e"}]}'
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
      - rfc.attributes.excluded-members
    url: http://127.0.0.1:37625/scim/v2/Groups/928cd536-aeeb-4a65-9226-93d1e54b63dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"928cd536-aeeb-4a65-9226-93d1e54b63dd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.068Z","lastModified":"2026-12-24T20:43:34.068Z","location":"http://127.0.0.1:37625/scim/v2/Groups/928cd536-aeeb-4a65-9226-93d1e54b63dd"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"73a05626-b797-4779-8a51-625e828b9c9e"}]}'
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
      - rfc.attributes.excluded-members
    url: http://127.0.0.1:37625/scim/v2/Groups/928cd536-aeeb-4a65-9226-93d1e54b63dd?excludedAttributes=members
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"928cd536-aeeb-4a65-9226-93d1e54b63dd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.068Z","lastModified":"2026-12-24T20:43:34.068Z","location":"http://127.0.0.1:37625/scim/v2/Groups/928cd536-aeeb-4a65-9226-93d1e54b63dd"},"displayName":"sp5mcwxiwvafs-ops"}'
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
      - rfc.attributes.excluded-members
    url: http://127.0.0.1:37625/scim/v2/Groups/928cd536-aeeb-4a65-9226-93d1e54b63dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"928cd536-aeeb-4a65-9226-93d1e54b63dd","meta":{"resourceType":"Group","created":"2026-12-24T20:43:34.068Z","lastModified":"2026-12-24T20:43:34.068Z","location":"http://127.0.0.1:37625/scim/v2/Groups/928cd536-aeeb-4a65-9226-93d1e54b63dd"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"73a05626-b797-4779-8a51-625e828b9c9e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx55o9ki","emails":[{"primary":true,"type":"work","value":"sp5mcwx55o9ki-ada.mail@example.com"}],"externalId":"sp5mcwx55o9ki-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55o9ki-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-members-list
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c333a6c-d677-406e-a891-2d506c1b4ff6","externalId":"sp5mcwx55o9ki-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.907Z","lastModified":"2026-12-24T20:43:33.907Z","location":"http://127.0.0.1:37625/scim/v2/Users/7c333a6c-d677-406e-a891-2d506c1b4ff6"},"userName":"sp5mcwx55o9ki-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55o9ki","active":true,"emails":[{"value":"sp5mcwx55o9ki-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"7c333a6c-d677-406e-a891-2d506c1b4ff6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-members-list
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a5871f02-6627-4be5-82a3-bc7b6c949593","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.909Z","lastModified":"2026-12-24T20:43:33.909Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a5871f02-6627-4be5-82a3-bc7b6c949593"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"7c333a6c-d677-406e-a891-2d506c1b4ff6"}]}'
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
      - rfc.attributes.excluded-members-list
    url: http://127.0.0.1:37625/scim/v2/Groups/a5871f02-6627-4be5-82a3-bc7b6c949593
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a5871f02-6627-4be5-82a3-bc7b6c949593","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.909Z","lastModified":"2026-12-24T20:43:33.909Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a5871f02-6627-4be5-82a3-bc7b6c949593"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"7c333a6c-d677-406e-a891-2d506c1b4ff6"}]}'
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
      - rfc.attributes.excluded-members-list
    url: http://127.0.0.1:37625/scim/v2/Groups?excludedAttributes=members&filter=displayName%20eq%20%22sp5mcwx55o9ki-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"a5871f02-6627-4be5-82a3-bc7b6c949593","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.909Z","lastModified":"2026-12-24T20:43:33.909Z","location":"http://127.0.0.1:37625/scim/v2/Groups/a5871f02-6627-4be5-82a3-bc7b6c949593"},"displayName":"sp5mcwx55o9ki-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmqz5e8","emails":[{"primary":true,"type":"work","value":"sp5mcwxmqz5e8-ada.mail@example.com"}],"externalId":"sp5mcwxmqz5e8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmqz5e8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-patch
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb3fc905-fe71-4cd2-a2cb-4be0130d9b6b","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.053Z","lastModified":"2026-12-24T20:43:38.053Z","location":"http://127.0.0.1:37625/scim/v2/Users/fb3fc905-fe71-4cd2-a2cb-4be0130d9b6b"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmqz5e8","active":true,"emails":[{"value":"sp5mcwxmqz5e8-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-patch
    url: http://127.0.0.1:37625/scim/v2/Users/fb3fc905-fe71-4cd2-a2cb-4be0130d9b6b?excludedAttributes=emails
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb3fc905-fe71-4cd2-a2cb-4be0130d9b6b","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.053Z","lastModified":"2026-12-24T20:43:38.064Z","location":"http://127.0.0.1:37625/scim/v2/Users/fb3fc905-fe71-4cd2-a2cb-4be0130d9b6b"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmqz5e8","active":true}'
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
      - rfc.attributes.excluded-patch
    url: http://127.0.0.1:37625/scim/v2/Users/fb3fc905-fe71-4cd2-a2cb-4be0130d9b6b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb3fc905-fe71-4cd2-a2cb-4be0130d9b6b","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.053Z","lastModified":"2026-12-24T20:43:38.064Z","location":"http://127.0.0.1:37625/scim/v2/Users/fb3fc905-fe71-4cd2-a2cb-4be0130d9b6b"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmqz5e8","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxljm0vq","emails":[{"primary":true,"type":"work","value":"sp5mcwxljm0vq-ada.mail@example.com"}],"externalId":"sp5mcwxljm0vq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxljm0vq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-replace
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db984274-ad0e-48eb-88a8-dd9052f843c5","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.020Z","lastModified":"2026-12-24T20:43:38.020Z","location":"http://127.0.0.1:37625/scim/v2/Users/db984274-ad0e-48eb-88a8-dd9052f843c5"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxljm0vq","active":true,"emails":[{"value":"sp5mcwxljm0vq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxljm0vq","emails":[{"primary":true,"type":"work","value":"sp5mcwxljm0vq-ada.mail@example.com"}],"externalId":"sp5mcwxljm0vq-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxljm0vq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-replace
    url: http://127.0.0.1:37625/scim/v2/Users/db984274-ad0e-48eb-88a8-dd9052f843c5?excludedAttributes=emails
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db984274-ad0e-48eb-88a8-dd9052f843c5","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.020Z","lastModified":"2026-12-24T20:43:38.026Z","location":"http://127.0.0.1:37625/scim/v2/Users/db984274-ad0e-48eb-88a8-dd9052f843c5"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxljm0vq","active":true}'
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
      - rfc.attributes.excluded-replace
    url: http://127.0.0.1:37625/scim/v2/Users/db984274-ad0e-48eb-88a8-dd9052f843c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db984274-ad0e-48eb-88a8-dd9052f843c5","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.020Z","lastModified":"2026-12-24T20:43:38.026Z","location":"http://127.0.0.1:37625/scim/v2/Users/db984274-ad0e-48eb-88a8-dd9052f843c5"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxljm0vq","active":true,"emails":[{"value":"sp5mcwxljm0vq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhq6bzj","emails":[{"primary":true,"type":"work","value":"sp5mcwxhq6bzj-ada.mail@example.com"}],"externalId":"sp5mcwxhq6bzj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhq6bzj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-several
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b6a66f9-ad78-4dc4-854e-9f2516a01d1b","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.363Z","lastModified":"2026-12-24T20:43:41.363Z","location":"http://127.0.0.1:37625/scim/v2/Users/0b6a66f9-ad78-4dc4-854e-9f2516a01d1b"},"userName":"sp5mcwxhq6bzj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhq6bzj","active":true,"emails":[{"value":"sp5mcwxhq6bzj-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.excluded-several
    url: http://127.0.0.1:37625/scim/v2/Users/0b6a66f9-ad78-4dc4-854e-9f2516a01d1b?excludedAttributes=name%2Cemails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b6a66f9-ad78-4dc4-854e-9f2516a01d1b","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.363Z","lastModified":"2026-12-24T20:43:41.363Z","location":"http://127.0.0.1:37625/scim/v2/Users/0b6a66f9-ad78-4dc4-854e-9f2516a01d1b"},"userName":"sp5mcwxhq6bzj-ada@example.com","displayName":"Ada
      Quill sp5mcwxhq6bzj","active":true}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8rpbur","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rpbur-ada.mail@example.com"}],"externalId":"sp5mcwx8rpbur-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rpbur-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.excluded-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58d547e0-e87c-4fe5-b326-61b57303d0d9","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.384Z","lastModified":"2026-12-24T20:43:41.384Z","location":"http://127.0.0.1:37625/scim/v2/Users/58d547e0-e87c-4fe5-b326-61b57303d0d9"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8rpbur","active":true,"emails":[{"value":"sp5mcwx8rpbur-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.excluded-sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/58d547e0-e87c-4fe5-b326-61b57303d0d9?excludedAttributes=name.givenName
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58d547e0-e87c-4fe5-b326-61b57303d0d9","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.384Z","lastModified":"2026-12-24T20:43:41.384Z","location":"http://127.0.0.1:37625/scim/v2/Users/58d547e0-e87c-4fe5-b326-61b57303d0d9"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill"},"displayName":"Ada
      Quill sp5mcwx8rpbur","active":true,"emails":[{"value":"sp5mcwx8rpbur-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx07nc6o","emails":[{"primary":true,"type":"work","value":"sp5mcwx07nc6o-ada.mail@example.com"}],"externalId":"sp5mcwx07nc6o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research","employeeNumber":"sp5mcwx07nc6o"},"userName":"sp5mcwx07nc6o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.extension
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"06377d29-460e-43fc-8907-e8682c79cbf1","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.324Z","lastModified":"2026-12-24T20:43:41.324Z","location":"http://127.0.0.1:37625/scim/v2/Users/06377d29-460e-43fc-8907-e8682c79cbf1"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx07nc6o","active":true,"emails":[{"value":"sp5mcwx07nc6o-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx07nc6o","department":"research"}}'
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
      - rfc.attributes.extension
    url: http://127.0.0.1:37625/scim/v2/Users/06377d29-460e-43fc-8907-e8682c79cbf1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"06377d29-460e-43fc-8907-e8682c79cbf1","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.324Z","lastModified":"2026-12-24T20:43:41.324Z","location":"http://127.0.0.1:37625/scim/v2/Users/06377d29-460e-43fc-8907-e8682c79cbf1"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx07nc6o","active":true,"emails":[{"value":"sp5mcwx07nc6o-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx07nc6o","department":"research"}}'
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
      - rfc.attributes.extension
    url: http://127.0.0.1:37625/scim/v2/Users/06377d29-460e-43fc-8907-e8682c79cbf1?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      read properties of undefined (reading ''includes'')"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwd109q","emails":[{"primary":true,"type":"work","value":"sp5mcwxwd109q-ada.mail@example.com"}],"externalId":"sp5mcwxwd109q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwd109q-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.group
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"04208414-3716-4068-bb12-1d64a7de9664","externalId":"sp5mcwxwd109q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.136Z","lastModified":"2026-12-24T20:43:36.136Z","location":"http://127.0.0.1:37625/scim/v2/Users/04208414-3716-4068-bb12-1d64a7de9664"},"userName":"sp5mcwxwd109q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwd109q","active":true,"emails":[{"value":"sp5mcwxwd109q-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxwd109q-ops","members":[{"value":"04208414-3716-4068-bb12-1d64a7de9664"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.group
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"49665eb9-660a-40d0-9069-2b741b37cfb8","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.138Z","lastModified":"2026-12-24T20:43:36.138Z","location":"http://127.0.0.1:37625/scim/v2/Groups/49665eb9-660a-40d0-9069-2b741b37cfb8"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"04208414-3716-4068-bb12-1d64a7de9664"}]}'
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
      - rfc.attributes.group
    url: http://127.0.0.1:37625/scim/v2/Groups/49665eb9-660a-40d0-9069-2b741b37cfb8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"49665eb9-660a-40d0-9069-2b741b37cfb8","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.138Z","lastModified":"2026-12-24T20:43:36.138Z","location":"http://127.0.0.1:37625/scim/v2/Groups/49665eb9-660a-40d0-9069-2b741b37cfb8"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"04208414-3716-4068-bb12-1d64a7de9664"}]}'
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
      - rfc.attributes.group
    url: http://127.0.0.1:37625/scim/v2/Groups/49665eb9-660a-40d0-9069-2b741b37cfb8?attributes=displayName
    method: GET
  response:
    body: '{"id":"49665eb9-660a-40d0-9069-2b741b37cfb8","displayName":"sp5mcwxwd109q-ops"}'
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
      - rfc.attributes.group
    url: http://127.0.0.1:37625/scim/v2/Groups/49665eb9-660a-40d0-9069-2b741b37cfb8?attributes=members
    method: GET
  response:
    body: '{"id":"49665eb9-660a-40d0-9069-2b741b37cfb8","members":[{"value":"04208414-3716-4068-bb12-1d64a7de9664"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn2n656","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2n656-ada.mail@example.com"}],"externalId":"sp5mcwxn2n656-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2n656-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"11bc1bd7-ba45-4ac9-b4e9-3f4825b81e12","externalId":"sp5mcwxn2n656-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.281Z","lastModified":"2026-12-24T20:43:41.281Z","location":"http://127.0.0.1:37625/scim/v2/Users/11bc1bd7-ba45-4ac9-b4e9-3f4825b81e12"},"userName":"sp5mcwxn2n656-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2n656","active":true,"emails":[{"value":"sp5mcwxn2n656-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users/11bc1bd7-ba45-4ac9-b4e9-3f4825b81e12?attributes=USERNAME
    method: GET
  response:
    body: '{"id":"11bc1bd7-ba45-4ac9-b4e9-3f4825b81e12","userName":"sp5mcwxn2n656-ada@example.com"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxxuth8","emails":[{"primary":true,"type":"work","value":"sp5mcwxxxuth8-ada.mail@example.com"}],"externalId":"sp5mcwxxxuth8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxxuth8-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.keeps-id
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ff812fb-74fe-40b7-a527-53472c0aa761","externalId":"sp5mcwxxxuth8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.220Z","lastModified":"2026-12-24T20:43:41.220Z","location":"http://127.0.0.1:37625/scim/v2/Users/7ff812fb-74fe-40b7-a527-53472c0aa761"},"userName":"sp5mcwxxxuth8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxxuth8","active":true,"emails":[{"value":"sp5mcwxxxuth8-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.keeps-id
    url: http://127.0.0.1:37625/scim/v2/Users/7ff812fb-74fe-40b7-a527-53472c0aa761?attributes=userName
    method: GET
  response:
    body: '{"id":"7ff812fb-74fe-40b7-a527-53472c0aa761","userName":"sp5mcwxxxuth8-ada@example.com"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrev2vl","emails":[{"primary":true,"type":"work","value":"sp5mcwxrev2vl-ada.mail@example.com"}],"externalId":"sp5mcwxrev2vl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrev2vl-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.list
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33da6e9d-779c-4110-9a44-7a41d683ca07","externalId":"sp5mcwxrev2vl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.941Z","lastModified":"2026-12-24T20:43:37.941Z","location":"http://127.0.0.1:37625/scim/v2/Users/33da6e9d-779c-4110-9a44-7a41d683ca07"},"userName":"sp5mcwxrev2vl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrev2vl","active":true,"emails":[{"value":"sp5mcwxrev2vl-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.list
    url: http://127.0.0.1:37625/scim/v2/Users?attributes=name&filter=userName%20eq%20%22sp5mcwxrev2vl-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"33da6e9d-779c-4110-9a44-7a41d683ca07","name":{"familyName":"Quill","givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9whme7","emails":[{"primary":true,"type":"work","value":"sp5mcwx9whme7-ada.mail@example.com"}],"externalId":"sp5mcwx9whme7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9whme7-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.part-of-values
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6f3d9ea3-d4bc-47c7-9f6e-d5283606a5b0","externalId":"sp5mcwx9whme7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.260Z","lastModified":"2026-12-24T20:43:41.260Z","location":"http://127.0.0.1:37625/scim/v2/Users/6f3d9ea3-d4bc-47c7-9f6e-d5283606a5b0"},"userName":"sp5mcwx9whme7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9whme7","active":true,"emails":[{"value":"sp5mcwx9whme7-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.part-of-values
    url: http://127.0.0.1:37625/scim/v2/Users/6f3d9ea3-d4bc-47c7-9f6e-d5283606a5b0?attributes=emails.value
    method: GET
  response:
    body: '{"id":"6f3d9ea3-d4bc-47c7-9f6e-d5283606a5b0","emails":[{"value":"sp5mcwx9whme7-ada.mail@example.com"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeepcit","emails":[{"primary":true,"type":"work","value":"sp5mcwxeepcit-ada.mail@example.com"}],"externalId":"sp5mcwxeepcit-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeepcit-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.patch
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd4caea0-b252-4e80-9671-28fca1ff34d9","externalId":"sp5mcwxeepcit-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.037Z","lastModified":"2026-12-24T20:43:38.037Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd4caea0-b252-4e80-9671-28fca1ff34d9"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeepcit","active":true,"emails":[{"value":"sp5mcwxeepcit-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:PatchOp"],"Operations":[{"op":"replace","path":"name.familyName","value":"lovelace"}]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.patch
    url: http://127.0.0.1:37625/scim/v2/Users/cd4caea0-b252-4e80-9671-28fca1ff34d9?attributes=userName
    method: PATCH
  response:
    body: '{"id":"cd4caea0-b252-4e80-9671-28fca1ff34d9","userName":"sp5mcwxeepcit-ada@example.com"}'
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
      - rfc.attributes.patch
    url: http://127.0.0.1:37625/scim/v2/Users/cd4caea0-b252-4e80-9671-28fca1ff34d9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cd4caea0-b252-4e80-9671-28fca1ff34d9","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.037Z","lastModified":"2026-12-24T20:43:38.044Z","location":"http://127.0.0.1:37625/scim/v2/Users/cd4caea0-b252-4e80-9671-28fca1ff34d9"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"lovelace"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxw59miz","emails":[{"primary":true,"type":"work","value":"sp5mcwxw59miz-ada.mail@example.com"}],"externalId":"sp5mcwxw59miz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw59miz-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.read
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b06aa138-65c6-447f-bd7d-4316b7978a82","externalId":"sp5mcwxw59miz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.206Z","lastModified":"2026-12-24T20:43:41.206Z","location":"http://127.0.0.1:37625/scim/v2/Users/b06aa138-65c6-447f-bd7d-4316b7978a82"},"userName":"sp5mcwxw59miz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxw59miz","active":true,"emails":[{"value":"sp5mcwxw59miz-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.read
    url: http://127.0.0.1:37625/scim/v2/Users/b06aa138-65c6-447f-bd7d-4316b7978a82?attributes=userName
    method: GET
  response:
    body: '{"id":"b06aa138-65c6-447f-bd7d-4316b7978a82","userName":"sp5mcwxw59miz-ada@example.com"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcx44ey","emails":[{"primary":true,"type":"work","value":"sp5mcwxcx44ey-ada.mail@example.com"}],"externalId":"sp5mcwxcx44ey-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcx44ey-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.replace
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eab7ecde-90f3-4faf-9d17-0e53728d3477","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.995Z","lastModified":"2026-12-24T20:43:37.995Z","location":"http://127.0.0.1:37625/scim/v2/Users/eab7ecde-90f3-4faf-9d17-0e53728d3477"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcx44ey","active":true,"emails":[{"value":"sp5mcwxcx44ey-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcx44ey","emails":[{"primary":true,"type":"work","value":"sp5mcwxcx44ey-ada.mail@example.com"}],"externalId":"sp5mcwxcx44ey-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcx44ey-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.replace
    url: http://127.0.0.1:37625/scim/v2/Users/eab7ecde-90f3-4faf-9d17-0e53728d3477?attributes=userName
    method: PUT
  response:
    body: '{"id":"eab7ecde-90f3-4faf-9d17-0e53728d3477","userName":"sp5mcwxcx44ey-ada@example.com"}'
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
      - rfc.attributes.replace
    url: http://127.0.0.1:37625/scim/v2/Users/eab7ecde-90f3-4faf-9d17-0e53728d3477
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eab7ecde-90f3-4faf-9d17-0e53728d3477","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.995Z","lastModified":"2026-12-24T20:43:38.005Z","location":"http://127.0.0.1:37625/scim/v2/Users/eab7ecde-90f3-4faf-9d17-0e53728d3477"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcx44ey","active":true,"emails":[{"value":"sp5mcwxcx44ey-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwrzx9e","emails":[{"primary":true,"type":"work","value":"sp5mcwxwrzx9e-ada.mail@example.com"}],"externalId":"sp5mcwxwrzx9e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwrzx9e-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.several
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ba2eedf9-9de3-449c-a58d-4658ad930a2d","externalId":"sp5mcwxwrzx9e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.230Z","lastModified":"2026-12-24T20:43:41.230Z","location":"http://127.0.0.1:37625/scim/v2/Users/ba2eedf9-9de3-449c-a58d-4658ad930a2d"},"userName":"sp5mcwxwrzx9e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwrzx9e","active":true,"emails":[{"value":"sp5mcwxwrzx9e-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.several
    url: http://127.0.0.1:37625/scim/v2/Users/ba2eedf9-9de3-449c-a58d-4658ad930a2d?attributes=userName%2Cemails
    method: GET
  response:
    body: '{"id":"ba2eedf9-9de3-449c-a58d-4658ad930a2d","userName":"sp5mcwxwrzx9e-ada@example.com","emails":[{"value":"sp5mcwxwrzx9e-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxonp8bq","emails":[{"primary":true,"type":"work","value":"sp5mcwxonp8bq-ada.mail@example.com"}],"externalId":"sp5mcwxonp8bq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxonp8bq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4037294-6b46-423f-951b-9804acb0fa2d","externalId":"sp5mcwxonp8bq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.244Z","lastModified":"2026-12-24T20:43:41.244Z","location":"http://127.0.0.1:37625/scim/v2/Users/a4037294-6b46-423f-951b-9804acb0fa2d"},"userName":"sp5mcwxonp8bq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxonp8bq","active":true,"emails":[{"value":"sp5mcwxonp8bq-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.sub-attribute
    url: http://127.0.0.1:37625/scim/v2/Users/a4037294-6b46-423f-951b-9804acb0fa2d?attributes=name.givenName
    method: GET
  response:
    body: '{"id":"a4037294-6b46-423f-951b-9804acb0fa2d","name":{"givenName":"Ada"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdvmqxr","emails":[{"primary":true,"type":"work","value":"sp5mcwxdvmqxr-ada.mail@example.com"}],"externalId":"sp5mcwxdvmqxr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdvmqxr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.attributes.two-parts
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1306580-91a9-4fd8-a6ab-1acf9c7c96f8","externalId":"sp5mcwxdvmqxr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:41.293Z","lastModified":"2026-12-24T20:43:41.293Z","location":"http://127.0.0.1:37625/scim/v2/Users/c1306580-91a9-4fd8-a6ab-1acf9c7c96f8"},"userName":"sp5mcwxdvmqxr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdvmqxr","active":true,"emails":[{"value":"sp5mcwxdvmqxr-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.two-parts
    url: http://127.0.0.1:37625/scim/v2/Users/c1306580-91a9-4fd8-a6ab-1acf9c7c96f8?attributes=name.givenName%2Cname.familyName
    method: GET
  response:
    body: '{"id":"c1306580-91a9-4fd8-a6ab-1acf9c7c96f8","name":{"familyName":"Quill","givenName":"Ada"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
