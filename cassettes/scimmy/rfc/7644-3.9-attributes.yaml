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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7e397c41-0bee-4732-972c-237b8902649b","externalId":"sp5mcwxq2bpre-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.311Z","lastModified":"2026-12-24T22:35:18.311Z","location":"http://127.0.0.1:43367/scim/v2/Users/7e397c41-0bee-4732-972c-237b8902649b"},"userName":"sp5mcwxq2bpre-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/7e397c41-0bee-4732-972c-237b8902649b?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3Aname
    method: GET
  response:
    body: '{"id":"7e397c41-0bee-4732-972c-237b8902649b"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?attributes=userName
    method: POST
  response:
    body: '{"id":"4da6405b-e852-4766-868c-005b03d3cdbf","userName":"sp5mcwxvq6m06-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/4da6405b-e852-4766-868c-005b03d3cdbf
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4da6405b-e852-4766-868c-005b03d3cdbf","externalId":"sp5mcwxvq6m06-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.630Z","lastModified":"2026-12-24T22:35:09.630Z","location":"http://127.0.0.1:43367/scim/v2/Users/4da6405b-e852-4766-868c-005b03d3cdbf"},"userName":"sp5mcwxvq6m06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9d2cc32-cfd3-4c76-9d95-3945802031e3","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.383Z","lastModified":"2026-12-24T22:35:18.383Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9d2cc32-cfd3-4c76-9d95-3945802031e3"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/c9d2cc32-cfd3-4c76-9d95-3945802031e3?excludedAttributes=emails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c9d2cc32-cfd3-4c76-9d95-3945802031e3","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.383Z","lastModified":"2026-12-24T22:35:18.383Z","location":"http://127.0.0.1:43367/scim/v2/Users/c9d2cc32-cfd3-4c76-9d95-3945802031e3"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?excludedAttributes=emails
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c59d22c-4bef-4b2d-abd0-fc6596b44c15","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.665Z","lastModified":"2026-12-24T22:35:09.665Z","location":"http://127.0.0.1:43367/scim/v2/Users/3c59d22c-4bef-4b2d-abd0-fc6596b44c15"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/3c59d22c-4bef-4b2d-abd0-fc6596b44c15
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c59d22c-4bef-4b2d-abd0-fc6596b44c15","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.665Z","lastModified":"2026-12-24T22:35:09.665Z","location":"http://127.0.0.1:43367/scim/v2/Users/3c59d22c-4bef-4b2d-abd0-fc6596b44c15"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"76c60179-7505-44b0-a4e4-a63e44fe5b55","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.508Z","lastModified":"2026-12-24T22:35:18.508Z","location":"http://127.0.0.1:43367/scim/v2/Users/76c60179-7505-44b0-a4e4-a63e44fe5b55"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/76c60179-7505-44b0-a4e4-a63e44fe5b55
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"76c60179-7505-44b0-a4e4-a63e44fe5b55","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.508Z","lastModified":"2026-12-24T22:35:18.508Z","location":"http://127.0.0.1:43367/scim/v2/Users/76c60179-7505-44b0-a4e4-a63e44fe5b55"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/76c60179-7505-44b0-a4e4-a63e44fe5b55?excludedAttributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"76c60179-7505-44b0-a4e4-a63e44fe5b55","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.508Z","lastModified":"2026-12-24T22:35:18.508Z","location":"http://127.0.0.1:43367/scim/v2/Users/76c60179-7505-44b0-a4e4-a63e44fe5b55"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60a6c7b0-085e-40b4-b719-d2929c3d877c","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.475Z","lastModified":"2026-12-24T22:35:18.475Z","location":"http://127.0.0.1:43367/scim/v2/Users/60a6c7b0-085e-40b4-b719-d2929c3d877c"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/60a6c7b0-085e-40b4-b719-d2929c3d877c?excludedAttributes=EMAILS
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"60a6c7b0-085e-40b4-b719-d2929c3d877c","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.475Z","lastModified":"2026-12-24T22:35:18.475Z","location":"http://127.0.0.1:43367/scim/v2/Users/60a6c7b0-085e-40b4-b719-d2929c3d877c"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ee3019a-982f-4ebc-a76d-55659264953f","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.399Z","lastModified":"2026-12-24T22:35:18.399Z","location":"http://127.0.0.1:43367/scim/v2/Users/5ee3019a-982f-4ebc-a76d-55659264953f"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/5ee3019a-982f-4ebc-a76d-55659264953f?excludedAttributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5ee3019a-982f-4ebc-a76d-55659264953f","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.399Z","lastModified":"2026-12-24T22:35:18.399Z","location":"http://127.0.0.1:43367/scim/v2/Users/5ee3019a-982f-4ebc-a76d-55659264953f"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9986ff6f-0ec3-4522-878a-b31c66e98635","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.586Z","lastModified":"2026-12-24T22:35:09.586Z","location":"http://127.0.0.1:43367/scim/v2/Users/9986ff6f-0ec3-4522-878a-b31c66e98635"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?excludedAttributes=emails&filter=userName%20eq%20%22sp5mcwxy28o7e-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9986ff6f-0ec3-4522-878a-b31c66e98635","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.586Z","lastModified":"2026-12-24T22:35:09.586Z","location":"http://127.0.0.1:43367/scim/v2/Users/9986ff6f-0ec3-4522-878a-b31c66e98635"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"474d7258-9bd8-4807-a51c-61ebeabfb991","externalId":"sp5mcwxiwvafs-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:50.912Z","lastModified":"2026-12-24T22:34:50.912Z","location":"http://127.0.0.1:43367/scim/v2/Users/474d7258-9bd8-4807-a51c-61ebeabfb991"},"userName":"sp5mcwxiwvafs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"474d7258-9bd8-4807-a51c-61ebeabfb991"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad8564c5-fc77-426b-b90c-b63bca8097fc","meta":{"resourceType":"Group","created":"2026-12-24T22:34:50.937Z","lastModified":"2026-12-24T22:34:50.937Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ad8564c5-fc77-426b-b90c-b63bca8097fc"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"474d7258-9bd8-4807-a51c-61ebeabfb991"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/ad8564c5-fc77-426b-b90c-b63bca8097fc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad8564c5-fc77-426b-b90c-b63bca8097fc","meta":{"resourceType":"Group","created":"2026-12-24T22:34:50.937Z","lastModified":"2026-12-24T22:34:50.937Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ad8564c5-fc77-426b-b90c-b63bca8097fc"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"474d7258-9bd8-4807-a51c-61ebeabfb991"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/ad8564c5-fc77-426b-b90c-b63bca8097fc?excludedAttributes=members
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad8564c5-fc77-426b-b90c-b63bca8097fc","meta":{"resourceType":"Group","created":"2026-12-24T22:34:50.937Z","lastModified":"2026-12-24T22:34:50.937Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ad8564c5-fc77-426b-b90c-b63bca8097fc"},"displayName":"sp5mcwxiwvafs-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/ad8564c5-fc77-426b-b90c-b63bca8097fc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ad8564c5-fc77-426b-b90c-b63bca8097fc","meta":{"resourceType":"Group","created":"2026-12-24T22:34:50.937Z","lastModified":"2026-12-24T22:34:50.937Z","location":"http://127.0.0.1:43367/scim/v2/Groups/ad8564c5-fc77-426b-b90c-b63bca8097fc"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"474d7258-9bd8-4807-a51c-61ebeabfb991"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"943e6e24-55f8-4682-95cf-a4f89479d1c3","externalId":"sp5mcwx55o9ki-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.567Z","lastModified":"2026-12-24T22:34:49.567Z","location":"http://127.0.0.1:43367/scim/v2/Users/943e6e24-55f8-4682-95cf-a4f89479d1c3"},"userName":"sp5mcwx55o9ki-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"943e6e24-55f8-4682-95cf-a4f89479d1c3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cb872593-f356-483d-b972-883ecdbb0cd6","meta":{"resourceType":"Group","created":"2026-12-24T22:34:49.618Z","lastModified":"2026-12-24T22:34:49.618Z","location":"http://127.0.0.1:43367/scim/v2/Groups/cb872593-f356-483d-b972-883ecdbb0cd6"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"943e6e24-55f8-4682-95cf-a4f89479d1c3"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/cb872593-f356-483d-b972-883ecdbb0cd6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cb872593-f356-483d-b972-883ecdbb0cd6","meta":{"resourceType":"Group","created":"2026-12-24T22:34:49.618Z","lastModified":"2026-12-24T22:34:49.618Z","location":"http://127.0.0.1:43367/scim/v2/Groups/cb872593-f356-483d-b972-883ecdbb0cd6"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"943e6e24-55f8-4682-95cf-a4f89479d1c3"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?excludedAttributes=members&filter=displayName%20eq%20%22sp5mcwx55o9ki-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"cb872593-f356-483d-b972-883ecdbb0cd6","meta":{"resourceType":"Group","created":"2026-12-24T22:34:49.618Z","lastModified":"2026-12-24T22:34:49.618Z","location":"http://127.0.0.1:43367/scim/v2/Groups/cb872593-f356-483d-b972-883ecdbb0cd6"},"displayName":"sp5mcwx55o9ki-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"faae8d55-be57-4c5b-852f-d5c2da7c791c","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.877Z","lastModified":"2026-12-24T22:35:09.877Z","location":"http://127.0.0.1:43367/scim/v2/Users/faae8d55-be57-4c5b-852f-d5c2da7c791c"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/faae8d55-be57-4c5b-852f-d5c2da7c791c?excludedAttributes=emails
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"faae8d55-be57-4c5b-852f-d5c2da7c791c","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.877Z","lastModified":"2026-12-24T22:35:09.897Z","location":"http://127.0.0.1:43367/scim/v2/Users/faae8d55-be57-4c5b-852f-d5c2da7c791c"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/faae8d55-be57-4c5b-852f-d5c2da7c791c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"faae8d55-be57-4c5b-852f-d5c2da7c791c","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.877Z","lastModified":"2026-12-24T22:35:09.897Z","location":"http://127.0.0.1:43367/scim/v2/Users/faae8d55-be57-4c5b-852f-d5c2da7c791c"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9585f78-589e-4267-98e0-ed2878615a9d","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.786Z","lastModified":"2026-12-24T22:35:09.786Z","location":"http://127.0.0.1:43367/scim/v2/Users/a9585f78-589e-4267-98e0-ed2878615a9d"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a9585f78-589e-4267-98e0-ed2878615a9d?excludedAttributes=emails
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9585f78-589e-4267-98e0-ed2878615a9d","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.786Z","lastModified":"2026-12-24T22:35:09.826Z","location":"http://127.0.0.1:43367/scim/v2/Users/a9585f78-589e-4267-98e0-ed2878615a9d"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/a9585f78-589e-4267-98e0-ed2878615a9d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a9585f78-589e-4267-98e0-ed2878615a9d","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.786Z","lastModified":"2026-12-24T22:35:09.826Z","location":"http://127.0.0.1:43367/scim/v2/Users/a9585f78-589e-4267-98e0-ed2878615a9d"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db4ca3c8-876e-42ae-893e-ee26a00fe2d2","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.427Z","lastModified":"2026-12-24T22:35:18.427Z","location":"http://127.0.0.1:43367/scim/v2/Users/db4ca3c8-876e-42ae-893e-ee26a00fe2d2"},"userName":"sp5mcwxhq6bzj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/db4ca3c8-876e-42ae-893e-ee26a00fe2d2?excludedAttributes=name%2Cemails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db4ca3c8-876e-42ae-893e-ee26a00fe2d2","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.427Z","lastModified":"2026-12-24T22:35:18.427Z","location":"http://127.0.0.1:43367/scim/v2/Users/db4ca3c8-876e-42ae-893e-ee26a00fe2d2"},"userName":"sp5mcwxhq6bzj-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"81706b85-f53b-4f2e-b0bb-b01c63e9ade2","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.457Z","lastModified":"2026-12-24T22:35:18.457Z","location":"http://127.0.0.1:43367/scim/v2/Users/81706b85-f53b-4f2e-b0bb-b01c63e9ade2"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/81706b85-f53b-4f2e-b0bb-b01c63e9ade2?excludedAttributes=name.givenName
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"81706b85-f53b-4f2e-b0bb-b01c63e9ade2","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.457Z","lastModified":"2026-12-24T22:35:18.457Z","location":"http://127.0.0.1:43367/scim/v2/Users/81706b85-f53b-4f2e-b0bb-b01c63e9ade2"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"2a1528b6-536e-47cf-9896-36030acfdfb3","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.346Z","lastModified":"2026-12-24T22:35:18.346Z","location":"http://127.0.0.1:43367/scim/v2/Users/2a1528b6-536e-47cf-9896-36030acfdfb3"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2a1528b6-536e-47cf-9896-36030acfdfb3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"2a1528b6-536e-47cf-9896-36030acfdfb3","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.346Z","lastModified":"2026-12-24T22:35:18.346Z","location":"http://127.0.0.1:43367/scim/v2/Users/2a1528b6-536e-47cf-9896-36030acfdfb3"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/2a1528b6-536e-47cf-9896-36030acfdfb3?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8968302b-5434-4b07-b06c-f4eba6c52668","externalId":"sp5mcwxwd109q-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:01.132Z","lastModified":"2026-12-24T22:35:01.132Z","location":"http://127.0.0.1:43367/scim/v2/Users/8968302b-5434-4b07-b06c-f4eba6c52668"},"userName":"sp5mcwxwd109q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxwd109q-ops","members":[{"value":"8968302b-5434-4b07-b06c-f4eba6c52668"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58c28d8e-1e35-4bf2-9711-57c21930ecf3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.260Z","lastModified":"2026-12-24T22:35:01.260Z","location":"http://127.0.0.1:43367/scim/v2/Groups/58c28d8e-1e35-4bf2-9711-57c21930ecf3"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"8968302b-5434-4b07-b06c-f4eba6c52668"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/58c28d8e-1e35-4bf2-9711-57c21930ecf3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"58c28d8e-1e35-4bf2-9711-57c21930ecf3","meta":{"resourceType":"Group","created":"2026-12-24T22:35:01.260Z","lastModified":"2026-12-24T22:35:01.260Z","location":"http://127.0.0.1:43367/scim/v2/Groups/58c28d8e-1e35-4bf2-9711-57c21930ecf3"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"8968302b-5434-4b07-b06c-f4eba6c52668"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/58c28d8e-1e35-4bf2-9711-57c21930ecf3?attributes=displayName
    method: GET
  response:
    body: '{"id":"58c28d8e-1e35-4bf2-9711-57c21930ecf3","displayName":"sp5mcwxwd109q-ops"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/58c28d8e-1e35-4bf2-9711-57c21930ecf3?attributes=members
    method: GET
  response:
    body: '{"id":"58c28d8e-1e35-4bf2-9711-57c21930ecf3","members":[{"value":"8968302b-5434-4b07-b06c-f4eba6c52668"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99d67989-fcfd-4196-8de5-6ce2fd3bf336","externalId":"sp5mcwxn2n656-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.260Z","lastModified":"2026-12-24T22:35:18.260Z","location":"http://127.0.0.1:43367/scim/v2/Users/99d67989-fcfd-4196-8de5-6ce2fd3bf336"},"userName":"sp5mcwxn2n656-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/99d67989-fcfd-4196-8de5-6ce2fd3bf336?attributes=USERNAME
    method: GET
  response:
    body: '{"id":"99d67989-fcfd-4196-8de5-6ce2fd3bf336","userName":"sp5mcwxn2n656-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3e653d73-f12a-44da-b562-5ecdc1e79919","externalId":"sp5mcwxxxuth8-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.138Z","lastModified":"2026-12-24T22:35:18.138Z","location":"http://127.0.0.1:43367/scim/v2/Users/3e653d73-f12a-44da-b562-5ecdc1e79919"},"userName":"sp5mcwxxxuth8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/3e653d73-f12a-44da-b562-5ecdc1e79919?attributes=userName
    method: GET
  response:
    body: '{"id":"3e653d73-f12a-44da-b562-5ecdc1e79919","userName":"sp5mcwxxxuth8-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b460db10-ea2b-4acc-a6d3-f24854145d97","externalId":"sp5mcwxrev2vl-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.535Z","lastModified":"2026-12-24T22:35:09.535Z","location":"http://127.0.0.1:43367/scim/v2/Users/b460db10-ea2b-4acc-a6d3-f24854145d97"},"userName":"sp5mcwxrev2vl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users?attributes=name&filter=userName%20eq%20%22sp5mcwxrev2vl-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"b460db10-ea2b-4acc-a6d3-f24854145d97","name":{"familyName":"Quill","givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76f06850-47e5-4de1-b2c7-d576ab058b7e","externalId":"sp5mcwx9whme7-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.242Z","lastModified":"2026-12-24T22:35:18.242Z","location":"http://127.0.0.1:43367/scim/v2/Users/76f06850-47e5-4de1-b2c7-d576ab058b7e"},"userName":"sp5mcwx9whme7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/76f06850-47e5-4de1-b2c7-d576ab058b7e?attributes=emails.value
    method: GET
  response:
    body: '{"id":"76f06850-47e5-4de1-b2c7-d576ab058b7e","emails":[{"value":"sp5mcwx9whme7-ada.mail@example.com"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"760fe882-d8ad-42d7-ac48-8e2ccbb42a50","externalId":"sp5mcwxeepcit-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.843Z","lastModified":"2026-12-24T22:35:09.843Z","location":"http://127.0.0.1:43367/scim/v2/Users/760fe882-d8ad-42d7-ac48-8e2ccbb42a50"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/760fe882-d8ad-42d7-ac48-8e2ccbb42a50?attributes=userName
    method: PATCH
  response:
    body: '{"id":"760fe882-d8ad-42d7-ac48-8e2ccbb42a50","userName":"sp5mcwxeepcit-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/760fe882-d8ad-42d7-ac48-8e2ccbb42a50
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"760fe882-d8ad-42d7-ac48-8e2ccbb42a50","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.843Z","lastModified":"2026-12-24T22:35:09.862Z","location":"http://127.0.0.1:43367/scim/v2/Users/760fe882-d8ad-42d7-ac48-8e2ccbb42a50"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"lovelace"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e1a5eacd-d99f-47af-ad7d-77c83f95b705","externalId":"sp5mcwxw59miz-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.125Z","lastModified":"2026-12-24T22:35:18.125Z","location":"http://127.0.0.1:43367/scim/v2/Users/e1a5eacd-d99f-47af-ad7d-77c83f95b705"},"userName":"sp5mcwxw59miz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/e1a5eacd-d99f-47af-ad7d-77c83f95b705?attributes=userName
    method: GET
  response:
    body: '{"id":"e1a5eacd-d99f-47af-ad7d-77c83f95b705","userName":"sp5mcwxw59miz-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90503b37-f699-4170-bf02-231e92fd37c5","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.712Z","lastModified":"2026-12-24T22:35:09.712Z","location":"http://127.0.0.1:43367/scim/v2/Users/90503b37-f699-4170-bf02-231e92fd37c5"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/90503b37-f699-4170-bf02-231e92fd37c5?attributes=userName
    method: PUT
  response:
    body: '{"id":"90503b37-f699-4170-bf02-231e92fd37c5","userName":"sp5mcwxcx44ey-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/90503b37-f699-4170-bf02-231e92fd37c5
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90503b37-f699-4170-bf02-231e92fd37c5","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:09.712Z","lastModified":"2026-12-24T22:35:09.760Z","location":"http://127.0.0.1:43367/scim/v2/Users/90503b37-f699-4170-bf02-231e92fd37c5"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5acd7e52-ebae-49cd-873d-eae28e5286fe","externalId":"sp5mcwxwrzx9e-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.173Z","lastModified":"2026-12-24T22:35:18.173Z","location":"http://127.0.0.1:43367/scim/v2/Users/5acd7e52-ebae-49cd-873d-eae28e5286fe"},"userName":"sp5mcwxwrzx9e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/5acd7e52-ebae-49cd-873d-eae28e5286fe?attributes=userName%2Cemails
    method: GET
  response:
    body: '{"id":"5acd7e52-ebae-49cd-873d-eae28e5286fe","userName":"sp5mcwxwrzx9e-ada@example.com","emails":[{"value":"sp5mcwxwrzx9e-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6b0b91a-0224-49c8-b246-a995427b31a2","externalId":"sp5mcwxonp8bq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.197Z","lastModified":"2026-12-24T22:35:18.197Z","location":"http://127.0.0.1:43367/scim/v2/Users/c6b0b91a-0224-49c8-b246-a995427b31a2"},"userName":"sp5mcwxonp8bq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/c6b0b91a-0224-49c8-b246-a995427b31a2?attributes=name.givenName
    method: GET
  response:
    body: '{"id":"c6b0b91a-0224-49c8-b246-a995427b31a2","name":{"givenName":"Ada"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0148b1aa-499b-4c5e-8ed6-8bae16e66907","externalId":"sp5mcwxdvmqxr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:18.291Z","lastModified":"2026-12-24T22:35:18.291Z","location":"http://127.0.0.1:43367/scim/v2/Users/0148b1aa-499b-4c5e-8ed6-8bae16e66907"},"userName":"sp5mcwxdvmqxr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:43367/scim/v2/Users/0148b1aa-499b-4c5e-8ed6-8bae16e66907?attributes=name.givenName%2Cname.familyName
    method: GET
  response:
    body: '{"id":"0148b1aa-499b-4c5e-8ed6-8bae16e66907","name":{"familyName":"Quill","givenName":"Ada"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
