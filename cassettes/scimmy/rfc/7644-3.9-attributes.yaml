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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"03daf1f1-b8b3-4c45-825e-7f348080600b","externalId":"sp5mcwxq2bpre-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.810Z","lastModified":"2026-12-24T19:53:02.810Z","location":"http://127.0.0.1:38545/scim/v2/Users/03daf1f1-b8b3-4c45-825e-7f348080600b"},"userName":"sp5mcwxq2bpre-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/03daf1f1-b8b3-4c45-825e-7f348080600b?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3Aname
    method: GET
  response:
    body: '{"id":"03daf1f1-b8b3-4c45-825e-7f348080600b"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?attributes=userName
    method: POST
  response:
    body: '{"id":"10208a40-77ef-4d76-a72c-21008d7b0266","userName":"sp5mcwxvq6m06-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/10208a40-77ef-4d76-a72c-21008d7b0266
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"10208a40-77ef-4d76-a72c-21008d7b0266","externalId":"sp5mcwxvq6m06-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.016Z","lastModified":"2026-12-24T19:52:56.016Z","location":"http://127.0.0.1:38545/scim/v2/Users/10208a40-77ef-4d76-a72c-21008d7b0266"},"userName":"sp5mcwxvq6m06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77b381b6-63e9-4bf5-b8c4-8d980d42385c","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.875Z","lastModified":"2026-12-24T19:53:02.875Z","location":"http://127.0.0.1:38545/scim/v2/Users/77b381b6-63e9-4bf5-b8c4-8d980d42385c"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/77b381b6-63e9-4bf5-b8c4-8d980d42385c?excludedAttributes=emails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77b381b6-63e9-4bf5-b8c4-8d980d42385c","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.875Z","lastModified":"2026-12-24T19:53:02.875Z","location":"http://127.0.0.1:38545/scim/v2/Users/77b381b6-63e9-4bf5-b8c4-8d980d42385c"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?excludedAttributes=emails
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9de9cc1f-9072-4936-b83b-097ce2e3be3b","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.036Z","lastModified":"2026-12-24T19:52:56.036Z","location":"http://127.0.0.1:38545/scim/v2/Users/9de9cc1f-9072-4936-b83b-097ce2e3be3b"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9de9cc1f-9072-4936-b83b-097ce2e3be3b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9de9cc1f-9072-4936-b83b-097ce2e3be3b","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.036Z","lastModified":"2026-12-24T19:52:56.036Z","location":"http://127.0.0.1:38545/scim/v2/Users/9de9cc1f-9072-4936-b83b-097ce2e3be3b"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3504c97f-c5ec-4216-8283-1720f5360ab4","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.009Z","lastModified":"2026-12-24T19:53:03.009Z","location":"http://127.0.0.1:38545/scim/v2/Users/3504c97f-c5ec-4216-8283-1720f5360ab4"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3504c97f-c5ec-4216-8283-1720f5360ab4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3504c97f-c5ec-4216-8283-1720f5360ab4","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.009Z","lastModified":"2026-12-24T19:53:03.009Z","location":"http://127.0.0.1:38545/scim/v2/Users/3504c97f-c5ec-4216-8283-1720f5360ab4"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3504c97f-c5ec-4216-8283-1720f5360ab4?excludedAttributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"3504c97f-c5ec-4216-8283-1720f5360ab4","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:03.009Z","lastModified":"2026-12-24T19:53:03.009Z","location":"http://127.0.0.1:38545/scim/v2/Users/3504c97f-c5ec-4216-8283-1720f5360ab4"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9e843ae-cb62-4cac-a916-9108528090ae","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.988Z","lastModified":"2026-12-24T19:53:02.988Z","location":"http://127.0.0.1:38545/scim/v2/Users/e9e843ae-cb62-4cac-a916-9108528090ae"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e9e843ae-cb62-4cac-a916-9108528090ae?excludedAttributes=EMAILS
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e9e843ae-cb62-4cac-a916-9108528090ae","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.988Z","lastModified":"2026-12-24T19:53:02.988Z","location":"http://127.0.0.1:38545/scim/v2/Users/e9e843ae-cb62-4cac-a916-9108528090ae"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25e011e4-71ec-484d-9955-ab88f3679307","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.908Z","lastModified":"2026-12-24T19:53:02.908Z","location":"http://127.0.0.1:38545/scim/v2/Users/25e011e4-71ec-484d-9955-ab88f3679307"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/25e011e4-71ec-484d-9955-ab88f3679307?excludedAttributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25e011e4-71ec-484d-9955-ab88f3679307","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.908Z","lastModified":"2026-12-24T19:53:02.908Z","location":"http://127.0.0.1:38545/scim/v2/Users/25e011e4-71ec-484d-9955-ab88f3679307"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51f589aa-1794-411f-959d-f0305ca8fcc6","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.981Z","lastModified":"2026-12-24T19:52:55.981Z","location":"http://127.0.0.1:38545/scim/v2/Users/51f589aa-1794-411f-959d-f0305ca8fcc6"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?excludedAttributes=emails&filter=userName%20eq%20%22sp5mcwxy28o7e-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51f589aa-1794-411f-959d-f0305ca8fcc6","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.981Z","lastModified":"2026-12-24T19:52:55.981Z","location":"http://127.0.0.1:38545/scim/v2/Users/51f589aa-1794-411f-959d-f0305ca8fcc6"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"24732e96-27d6-4193-a13f-e64d691ee5d7","externalId":"sp5mcwxiwvafs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.484Z","lastModified":"2026-12-24T19:52:47.484Z","location":"http://127.0.0.1:38545/scim/v2/Users/24732e96-27d6-4193-a13f-e64d691ee5d7"},"userName":"sp5mcwxiwvafs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"24732e96-27d6-4193-a13f-e64d691ee5d7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.503Z","lastModified":"2026-12-24T19:52:47.503Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"24732e96-27d6-4193-a13f-e64d691ee5d7"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.503Z","lastModified":"2026-12-24T19:52:47.503Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"24732e96-27d6-4193-a13f-e64d691ee5d7"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e?excludedAttributes=members
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.503Z","lastModified":"2026-12-24T19:52:47.503Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e"},"displayName":"sp5mcwxiwvafs-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:47.503Z","lastModified":"2026-12-24T19:52:47.503Z","location":"http://127.0.0.1:38545/scim/v2/Groups/4adedc80-b4be-4d78-bf6b-7a5b32a5ec1e"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"24732e96-27d6-4193-a13f-e64d691ee5d7"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"82f01980-4d53-43a8-bf71-bc27f37cd722","externalId":"sp5mcwx55o9ki-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.957Z","lastModified":"2026-12-24T19:52:46.957Z","location":"http://127.0.0.1:38545/scim/v2/Users/82f01980-4d53-43a8-bf71-bc27f37cd722"},"userName":"sp5mcwx55o9ki-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"82f01980-4d53-43a8-bf71-bc27f37cd722"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e47599b-229b-4e17-91d2-9a29f7e3b738","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.963Z","lastModified":"2026-12-24T19:52:46.963Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2e47599b-229b-4e17-91d2-9a29f7e3b738"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"82f01980-4d53-43a8-bf71-bc27f37cd722"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/2e47599b-229b-4e17-91d2-9a29f7e3b738
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e47599b-229b-4e17-91d2-9a29f7e3b738","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.963Z","lastModified":"2026-12-24T19:52:46.963Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2e47599b-229b-4e17-91d2-9a29f7e3b738"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"82f01980-4d53-43a8-bf71-bc27f37cd722"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?excludedAttributes=members&filter=displayName%20eq%20%22sp5mcwx55o9ki-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"2e47599b-229b-4e17-91d2-9a29f7e3b738","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.963Z","lastModified":"2026-12-24T19:52:46.963Z","location":"http://127.0.0.1:38545/scim/v2/Groups/2e47599b-229b-4e17-91d2-9a29f7e3b738"},"displayName":"sp5mcwx55o9ki-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe47e0b-730f-4d26-baa9-e276d19518e9","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.167Z","lastModified":"2026-12-24T19:52:56.167Z","location":"http://127.0.0.1:38545/scim/v2/Users/cfe47e0b-730f-4d26-baa9-e276d19518e9"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/cfe47e0b-730f-4d26-baa9-e276d19518e9?excludedAttributes=emails
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe47e0b-730f-4d26-baa9-e276d19518e9","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.167Z","lastModified":"2026-12-24T19:52:56.177Z","location":"http://127.0.0.1:38545/scim/v2/Users/cfe47e0b-730f-4d26-baa9-e276d19518e9"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/cfe47e0b-730f-4d26-baa9-e276d19518e9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfe47e0b-730f-4d26-baa9-e276d19518e9","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.167Z","lastModified":"2026-12-24T19:52:56.177Z","location":"http://127.0.0.1:38545/scim/v2/Users/cfe47e0b-730f-4d26-baa9-e276d19518e9"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32b4dc0b-060b-4f58-b629-300001117c28","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.080Z","lastModified":"2026-12-24T19:52:56.080Z","location":"http://127.0.0.1:38545/scim/v2/Users/32b4dc0b-060b-4f58-b629-300001117c28"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/32b4dc0b-060b-4f58-b629-300001117c28?excludedAttributes=emails
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32b4dc0b-060b-4f58-b629-300001117c28","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.080Z","lastModified":"2026-12-24T19:52:56.097Z","location":"http://127.0.0.1:38545/scim/v2/Users/32b4dc0b-060b-4f58-b629-300001117c28"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/32b4dc0b-060b-4f58-b629-300001117c28
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32b4dc0b-060b-4f58-b629-300001117c28","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.080Z","lastModified":"2026-12-24T19:52:56.097Z","location":"http://127.0.0.1:38545/scim/v2/Users/32b4dc0b-060b-4f58-b629-300001117c28"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5afb67f8-7058-48b9-a6a2-ffdf07eed1fc","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.936Z","lastModified":"2026-12-24T19:53:02.936Z","location":"http://127.0.0.1:38545/scim/v2/Users/5afb67f8-7058-48b9-a6a2-ffdf07eed1fc"},"userName":"sp5mcwxhq6bzj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/5afb67f8-7058-48b9-a6a2-ffdf07eed1fc?excludedAttributes=name%2Cemails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5afb67f8-7058-48b9-a6a2-ffdf07eed1fc","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.936Z","lastModified":"2026-12-24T19:53:02.936Z","location":"http://127.0.0.1:38545/scim/v2/Users/5afb67f8-7058-48b9-a6a2-ffdf07eed1fc"},"userName":"sp5mcwxhq6bzj-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48446cf-9d98-42fa-9d42-1ff539d4c5fb","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.964Z","lastModified":"2026-12-24T19:53:02.964Z","location":"http://127.0.0.1:38545/scim/v2/Users/b48446cf-9d98-42fa-9d42-1ff539d4c5fb"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/b48446cf-9d98-42fa-9d42-1ff539d4c5fb?excludedAttributes=name.givenName
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b48446cf-9d98-42fa-9d42-1ff539d4c5fb","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.964Z","lastModified":"2026-12-24T19:53:02.964Z","location":"http://127.0.0.1:38545/scim/v2/Users/b48446cf-9d98-42fa-9d42-1ff539d4c5fb"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"24844375-5557-4bbd-a4ee-1dab27cd269c","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.836Z","lastModified":"2026-12-24T19:53:02.836Z","location":"http://127.0.0.1:38545/scim/v2/Users/24844375-5557-4bbd-a4ee-1dab27cd269c"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/24844375-5557-4bbd-a4ee-1dab27cd269c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"24844375-5557-4bbd-a4ee-1dab27cd269c","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.836Z","lastModified":"2026-12-24T19:53:02.836Z","location":"http://127.0.0.1:38545/scim/v2/Users/24844375-5557-4bbd-a4ee-1dab27cd269c"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/24844375-5557-4bbd-a4ee-1dab27cd269c?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2eff64f7-380e-471e-afb8-cc59268cdf3b","externalId":"sp5mcwxwd109q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.621Z","lastModified":"2026-12-24T19:52:52.621Z","location":"http://127.0.0.1:38545/scim/v2/Users/2eff64f7-380e-471e-afb8-cc59268cdf3b"},"userName":"sp5mcwxwd109q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxwd109q-ops","members":[{"value":"2eff64f7-380e-471e-afb8-cc59268cdf3b"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f57026bc-748f-430c-9957-48362908f56e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.633Z","lastModified":"2026-12-24T19:52:52.633Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f57026bc-748f-430c-9957-48362908f56e"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"2eff64f7-380e-471e-afb8-cc59268cdf3b"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/f57026bc-748f-430c-9957-48362908f56e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f57026bc-748f-430c-9957-48362908f56e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:52.633Z","lastModified":"2026-12-24T19:52:52.633Z","location":"http://127.0.0.1:38545/scim/v2/Groups/f57026bc-748f-430c-9957-48362908f56e"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"2eff64f7-380e-471e-afb8-cc59268cdf3b"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/f57026bc-748f-430c-9957-48362908f56e?attributes=displayName
    method: GET
  response:
    body: '{"id":"f57026bc-748f-430c-9957-48362908f56e","displayName":"sp5mcwxwd109q-ops"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/f57026bc-748f-430c-9957-48362908f56e?attributes=members
    method: GET
  response:
    body: '{"id":"f57026bc-748f-430c-9957-48362908f56e","members":[{"value":"2eff64f7-380e-471e-afb8-cc59268cdf3b"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b94ae4d-e5de-4a11-91fe-64f34393a9c5","externalId":"sp5mcwxn2n656-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.749Z","lastModified":"2026-12-24T19:53:02.749Z","location":"http://127.0.0.1:38545/scim/v2/Users/4b94ae4d-e5de-4a11-91fe-64f34393a9c5"},"userName":"sp5mcwxn2n656-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/4b94ae4d-e5de-4a11-91fe-64f34393a9c5?attributes=USERNAME
    method: GET
  response:
    body: '{"id":"4b94ae4d-e5de-4a11-91fe-64f34393a9c5","userName":"sp5mcwxn2n656-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eef021cb-8feb-4f29-9c8b-b07b66bbd10b","externalId":"sp5mcwxxxuth8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.622Z","lastModified":"2026-12-24T19:53:02.622Z","location":"http://127.0.0.1:38545/scim/v2/Users/eef021cb-8feb-4f29-9c8b-b07b66bbd10b"},"userName":"sp5mcwxxxuth8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/eef021cb-8feb-4f29-9c8b-b07b66bbd10b?attributes=userName
    method: GET
  response:
    body: '{"id":"eef021cb-8feb-4f29-9c8b-b07b66bbd10b","userName":"sp5mcwxxxuth8-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bfb3955-4f16-4d84-a2fe-901046e0c989","externalId":"sp5mcwxrev2vl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.943Z","lastModified":"2026-12-24T19:52:55.943Z","location":"http://127.0.0.1:38545/scim/v2/Users/9bfb3955-4f16-4d84-a2fe-901046e0c989"},"userName":"sp5mcwxrev2vl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?attributes=name&filter=userName%20eq%20%22sp5mcwxrev2vl-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"9bfb3955-4f16-4d84-a2fe-901046e0c989","name":{"familyName":"Quill","givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f8e3f62-2a4b-4316-ab0e-51a4b20a1908","externalId":"sp5mcwx9whme7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.723Z","lastModified":"2026-12-24T19:53:02.723Z","location":"http://127.0.0.1:38545/scim/v2/Users/4f8e3f62-2a4b-4316-ab0e-51a4b20a1908"},"userName":"sp5mcwx9whme7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/4f8e3f62-2a4b-4316-ab0e-51a4b20a1908?attributes=emails.value
    method: GET
  response:
    body: '{"id":"4f8e3f62-2a4b-4316-ab0e-51a4b20a1908","emails":[{"value":"sp5mcwx9whme7-ada.mail@example.com"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f46e4cda-761e-4aa2-bb65-14a7160cdaf3","externalId":"sp5mcwxeepcit-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.116Z","lastModified":"2026-12-24T19:52:56.116Z","location":"http://127.0.0.1:38545/scim/v2/Users/f46e4cda-761e-4aa2-bb65-14a7160cdaf3"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/f46e4cda-761e-4aa2-bb65-14a7160cdaf3?attributes=userName
    method: PATCH
  response:
    body: '{"id":"f46e4cda-761e-4aa2-bb65-14a7160cdaf3","userName":"sp5mcwxeepcit-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/f46e4cda-761e-4aa2-bb65-14a7160cdaf3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f46e4cda-761e-4aa2-bb65-14a7160cdaf3","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.116Z","lastModified":"2026-12-24T19:52:56.144Z","location":"http://127.0.0.1:38545/scim/v2/Users/f46e4cda-761e-4aa2-bb65-14a7160cdaf3"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"lovelace"}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ea574eb6-8f4c-4361-affd-d805e88bb036","externalId":"sp5mcwxw59miz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.594Z","lastModified":"2026-12-24T19:53:02.594Z","location":"http://127.0.0.1:38545/scim/v2/Users/ea574eb6-8f4c-4361-affd-d805e88bb036"},"userName":"sp5mcwxw59miz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/ea574eb6-8f4c-4361-affd-d805e88bb036?attributes=userName
    method: GET
  response:
    body: '{"id":"ea574eb6-8f4c-4361-affd-d805e88bb036","userName":"sp5mcwxw59miz-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdb4b334-af83-4199-b203-2c8703a62260","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.053Z","lastModified":"2026-12-24T19:52:56.053Z","location":"http://127.0.0.1:38545/scim/v2/Users/cdb4b334-af83-4199-b203-2c8703a62260"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/cdb4b334-af83-4199-b203-2c8703a62260?attributes=userName
    method: PUT
  response:
    body: '{"id":"cdb4b334-af83-4199-b203-2c8703a62260","userName":"sp5mcwxcx44ey-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/cdb4b334-af83-4199-b203-2c8703a62260
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdb4b334-af83-4199-b203-2c8703a62260","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.053Z","lastModified":"2026-12-24T19:52:56.064Z","location":"http://127.0.0.1:38545/scim/v2/Users/cdb4b334-af83-4199-b203-2c8703a62260"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6986b35-9e00-448b-bf64-1c6606ed55ff","externalId":"sp5mcwxwrzx9e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.644Z","lastModified":"2026-12-24T19:53:02.644Z","location":"http://127.0.0.1:38545/scim/v2/Users/d6986b35-9e00-448b-bf64-1c6606ed55ff"},"userName":"sp5mcwxwrzx9e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d6986b35-9e00-448b-bf64-1c6606ed55ff?attributes=userName%2Cemails
    method: GET
  response:
    body: '{"id":"d6986b35-9e00-448b-bf64-1c6606ed55ff","userName":"sp5mcwxwrzx9e-ada@example.com","emails":[{"value":"sp5mcwxwrzx9e-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"299893e4-0732-4b56-b137-3597e3bede8f","externalId":"sp5mcwxonp8bq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.658Z","lastModified":"2026-12-24T19:53:02.658Z","location":"http://127.0.0.1:38545/scim/v2/Users/299893e4-0732-4b56-b137-3597e3bede8f"},"userName":"sp5mcwxonp8bq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/299893e4-0732-4b56-b137-3597e3bede8f?attributes=name.givenName
    method: GET
  response:
    body: '{"id":"299893e4-0732-4b56-b137-3597e3bede8f","name":{"givenName":"Ada"}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3fd86a6b-b630-4862-b95a-d2dc7726dee3","externalId":"sp5mcwxdvmqxr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:02.777Z","lastModified":"2026-12-24T19:53:02.777Z","location":"http://127.0.0.1:38545/scim/v2/Users/3fd86a6b-b630-4862-b95a-d2dc7726dee3"},"userName":"sp5mcwxdvmqxr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/3fd86a6b-b630-4862-b95a-d2dc7726dee3?attributes=name.givenName%2Cname.familyName
    method: GET
  response:
    body: '{"id":"3fd86a6b-b630-4862-b95a-d2dc7726dee3","name":{"familyName":"Quill","givenName":"Ada"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
