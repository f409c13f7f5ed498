---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxq2bpre","emails":[{"primary":true,"type":"work","value":"sp5mcwxq2bpre-ada@example.com"}],"externalId":"sp5mcwxq2bpre-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxq2bpre-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"80581b78-d563-45da-a3b1-418e0d7e7772","externalId":"sp5mcwxq2bpre-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.082Z","lastModified":"2026-12-20T06:50:37.082Z","location":"http://127.0.0.1:37045/scim/v2/Users/80581b78-d563-45da-a3b1-418e0d7e7772"},"userName":"sp5mcwxq2bpre-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxq2bpre","active":true,"emails":[{"value":"sp5mcwxq2bpre-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/80581b78-d563-45da-a3b1-418e0d7e7772?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3Aname
    method: GET
  response:
    body: '{"id":"80581b78-d563-45da-a3b1-418e0d7e7772"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvq6m06","emails":[{"primary":true,"type":"work","value":"sp5mcwxvq6m06-ada@example.com"}],"externalId":"sp5mcwxvq6m06-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxvq6m06-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?attributes=userName
    method: POST
  response:
    body: '{"id":"1ce607fa-a125-4d7a-8d49-bb623acc78b2","userName":"sp5mcwxvq6m06-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/1ce607fa-a125-4d7a-8d49-bb623acc78b2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ce607fa-a125-4d7a-8d49-bb623acc78b2","externalId":"sp5mcwxvq6m06-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.303Z","lastModified":"2026-12-20T06:50:35.303Z","location":"http://127.0.0.1:37045/scim/v2/Users/1ce607fa-a125-4d7a-8d49-bb623acc78b2"},"userName":"sp5mcwxvq6m06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvq6m06","active":true,"emails":[{"value":"sp5mcwxvq6m06-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1kinkg","emails":[{"primary":true,"type":"work","value":"sp5mcwx1kinkg-ada@example.com"}],"externalId":"sp5mcwx1kinkg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1kinkg-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ed86753-026d-490b-abfb-472fbddce7e9","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.102Z","lastModified":"2026-12-20T06:50:37.102Z","location":"http://127.0.0.1:37045/scim/v2/Users/1ed86753-026d-490b-abfb-472fbddce7e9"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1kinkg","active":true,"emails":[{"value":"sp5mcwx1kinkg-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/1ed86753-026d-490b-abfb-472fbddce7e9?excludedAttributes=emails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1ed86753-026d-490b-abfb-472fbddce7e9","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.102Z","lastModified":"2026-12-20T06:50:37.102Z","location":"http://127.0.0.1:37045/scim/v2/Users/1ed86753-026d-490b-abfb-472fbddce7e9"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnnz3v9","emails":[{"primary":true,"type":"work","value":"sp5mcwxnnz3v9-ada@example.com"}],"externalId":"sp5mcwxnnz3v9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnnz3v9-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?excludedAttributes=emails
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c763b23d-84a0-48aa-9af1-7e40ac05f916","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.311Z","lastModified":"2026-12-20T06:50:35.311Z","location":"http://127.0.0.1:37045/scim/v2/Users/c763b23d-84a0-48aa-9af1-7e40ac05f916"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c763b23d-84a0-48aa-9af1-7e40ac05f916
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c763b23d-84a0-48aa-9af1-7e40ac05f916","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.311Z","lastModified":"2026-12-20T06:50:35.311Z","location":"http://127.0.0.1:37045/scim/v2/Users/c763b23d-84a0-48aa-9af1-7e40ac05f916"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnnz3v9","active":true,"emails":[{"value":"sp5mcwxnnz3v9-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxjr2hkc","emails":[{"primary":true,"type":"work","value":"sp5mcwxjr2hkc-ada@example.com"}],"externalId":"sp5mcwxjr2hkc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research","employeeNumber":"sp5mcwxjr2hkc"},"userName":"sp5mcwxjr2hkc-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d450dfdb-2311-4383-bf7f-560b56307369","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.109Z","lastModified":"2026-12-20T06:50:37.109Z","location":"http://127.0.0.1:37045/scim/v2/Users/d450dfdb-2311-4383-bf7f-560b56307369"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjr2hkc","active":true,"emails":[{"value":"sp5mcwxjr2hkc-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxjr2hkc","department":"research"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d450dfdb-2311-4383-bf7f-560b56307369
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d450dfdb-2311-4383-bf7f-560b56307369","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.109Z","lastModified":"2026-12-20T06:50:37.109Z","location":"http://127.0.0.1:37045/scim/v2/Users/d450dfdb-2311-4383-bf7f-560b56307369"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjr2hkc","active":true,"emails":[{"value":"sp5mcwxjr2hkc-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxjr2hkc","department":"research"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d450dfdb-2311-4383-bf7f-560b56307369?excludedAttributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d450dfdb-2311-4383-bf7f-560b56307369","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.109Z","lastModified":"2026-12-20T06:50:37.109Z","location":"http://127.0.0.1:37045/scim/v2/Users/d450dfdb-2311-4383-bf7f-560b56307369"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxjr2hkc","active":true,"emails":[{"value":"sp5mcwxjr2hkc-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwxjr2hkc"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6mmp2q","emails":[{"primary":true,"type":"work","value":"sp5mcwx6mmp2q-ada@example.com"}],"externalId":"sp5mcwx6mmp2q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6mmp2q-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b4045ba-ffe8-4708-862c-5ec1f1a7ed2d","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.109Z","lastModified":"2026-12-20T06:50:37.109Z","location":"http://127.0.0.1:37045/scim/v2/Users/4b4045ba-ffe8-4708-862c-5ec1f1a7ed2d"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6mmp2q","active":true,"emails":[{"value":"sp5mcwx6mmp2q-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/4b4045ba-ffe8-4708-862c-5ec1f1a7ed2d?excludedAttributes=EMAILS
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b4045ba-ffe8-4708-862c-5ec1f1a7ed2d","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.109Z","lastModified":"2026-12-20T06:50:37.109Z","location":"http://127.0.0.1:37045/scim/v2/Users/4b4045ba-ffe8-4708-862c-5ec1f1a7ed2d"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwsa2kb","emails":[{"primary":true,"type":"work","value":"sp5mcwxwsa2kb-ada@example.com"}],"externalId":"sp5mcwxwsa2kb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwsa2kb-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a77df49f-e702-48bb-9540-9e1256e87d9f","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.103Z","lastModified":"2026-12-20T06:50:37.103Z","location":"http://127.0.0.1:37045/scim/v2/Users/a77df49f-e702-48bb-9540-9e1256e87d9f"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwsa2kb","active":true,"emails":[{"value":"sp5mcwxwsa2kb-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/a77df49f-e702-48bb-9540-9e1256e87d9f?excludedAttributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a77df49f-e702-48bb-9540-9e1256e87d9f","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.103Z","lastModified":"2026-12-20T06:50:37.103Z","location":"http://127.0.0.1:37045/scim/v2/Users/a77df49f-e702-48bb-9540-9e1256e87d9f"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwsa2kb","active":true,"emails":[{"value":"sp5mcwxwsa2kb-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxy28o7e","emails":[{"primary":true,"type":"work","value":"sp5mcwxy28o7e-ada@example.com"}],"externalId":"sp5mcwxy28o7e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxy28o7e-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdbb42a4-cf7d-409c-af9c-92fe0ab31400","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.853Z","lastModified":"2026-12-20T06:50:35.853Z","location":"http://127.0.0.1:37045/scim/v2/Users/cdbb42a4-cf7d-409c-af9c-92fe0ab31400"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxy28o7e","active":true,"emails":[{"value":"sp5mcwxy28o7e-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?excludedAttributes=emails&filter=userName%20eq%20%22sp5mcwxy28o7e-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cdbb42a4-cf7d-409c-af9c-92fe0ab31400","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.853Z","lastModified":"2026-12-20T06:50:35.853Z","location":"http://127.0.0.1:37045/scim/v2/Users/cdbb42a4-cf7d-409c-af9c-92fe0ab31400"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxiwvafs","emails":[{"primary":true,"type":"work","value":"sp5mcwxiwvafs-ada@example.com"}],"externalId":"sp5mcwxiwvafs-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxiwvafs-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6e419c7-a9a0-4f8d-96a0-3d87c5727576","externalId":"sp5mcwxiwvafs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.297Z","lastModified":"2026-12-20T06:50:35.297Z","location":"http://127.0.0.1:37045/scim/v2/Users/d6e419c7-a9a0-4f8d-96a0-3d87c5727576"},"userName":"sp5mcwxiwvafs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxiwvafs","active":true,"emails":[{"value":"sp5mcwxiwvafs-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"d6e419c7-a9a0-4f8d-96a0-3d87c5727576"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"72634373-897f-4e44-b49c-da44f31ca9f8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.323Z","lastModified":"2026-12-20T06:50:35.323Z","location":"http://127.0.0.1:37045/scim/v2/Groups/72634373-897f-4e44-b49c-da44f31ca9f8"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"d6e419c7-a9a0-4f8d-96a0-3d87c5727576"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/72634373-897f-4e44-b49c-da44f31ca9f8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"72634373-897f-4e44-b49c-da44f31ca9f8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.323Z","lastModified":"2026-12-20T06:50:35.323Z","location":"http://127.0.0.1:37045/scim/v2/Groups/72634373-897f-4e44-b49c-da44f31ca9f8"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"d6e419c7-a9a0-4f8d-96a0-3d87c5727576"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/72634373-897f-4e44-b49c-da44f31ca9f8?excludedAttributes=members
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"72634373-897f-4e44-b49c-da44f31ca9f8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.323Z","lastModified":"2026-12-20T06:50:35.323Z","location":"http://127.0.0.1:37045/scim/v2/Groups/72634373-897f-4e44-b49c-da44f31ca9f8"},"displayName":"sp5mcwxiwvafs-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/72634373-897f-4e44-b49c-da44f31ca9f8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"72634373-897f-4e44-b49c-da44f31ca9f8","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.323Z","lastModified":"2026-12-20T06:50:35.323Z","location":"http://127.0.0.1:37045/scim/v2/Groups/72634373-897f-4e44-b49c-da44f31ca9f8"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"d6e419c7-a9a0-4f8d-96a0-3d87c5727576"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx55o9ki","emails":[{"primary":true,"type":"work","value":"sp5mcwx55o9ki-ada@example.com"}],"externalId":"sp5mcwx55o9ki-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55o9ki-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b008a898-a155-41a8-a9a7-5a6364a22dca","externalId":"sp5mcwx55o9ki-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.299Z","lastModified":"2026-12-20T06:50:35.299Z","location":"http://127.0.0.1:37045/scim/v2/Users/b008a898-a155-41a8-a9a7-5a6364a22dca"},"userName":"sp5mcwx55o9ki-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55o9ki","active":true,"emails":[{"value":"sp5mcwx55o9ki-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"b008a898-a155-41a8-a9a7-5a6364a22dca"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dcf28b71-8adf-4884-b21d-c9c7884eb158","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.324Z","lastModified":"2026-12-20T06:50:35.324Z","location":"http://127.0.0.1:37045/scim/v2/Groups/dcf28b71-8adf-4884-b21d-c9c7884eb158"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"b008a898-a155-41a8-a9a7-5a6364a22dca"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/dcf28b71-8adf-4884-b21d-c9c7884eb158
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dcf28b71-8adf-4884-b21d-c9c7884eb158","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.324Z","lastModified":"2026-12-20T06:50:35.324Z","location":"http://127.0.0.1:37045/scim/v2/Groups/dcf28b71-8adf-4884-b21d-c9c7884eb158"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"b008a898-a155-41a8-a9a7-5a6364a22dca"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups?excludedAttributes=members&filter=displayName%20eq%20%22sp5mcwx55o9ki-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"dcf28b71-8adf-4884-b21d-c9c7884eb158","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.324Z","lastModified":"2026-12-20T06:50:35.324Z","location":"http://127.0.0.1:37045/scim/v2/Groups/dcf28b71-8adf-4884-b21d-c9c7884eb158"},"displayName":"sp5mcwx55o9ki-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmqz5e8","emails":[{"primary":true,"type":"work","value":"sp5mcwxmqz5e8-ada@example.com"}],"externalId":"sp5mcwxmqz5e8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmqz5e8-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8341ebe9-208a-4319-94bd-9edfe991efa0","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.330Z","lastModified":"2026-12-20T06:50:35.330Z","location":"http://127.0.0.1:37045/scim/v2/Users/8341ebe9-208a-4319-94bd-9edfe991efa0"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmqz5e8","active":true,"emails":[{"value":"sp5mcwxmqz5e8-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.excluded-patch
    url: http://127.0.0.1:37045/scim/v2/Users/8341ebe9-208a-4319-94bd-9edfe991efa0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8341ebe9-208a-4319-94bd-9edfe991efa0","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.330Z","lastModified":"2026-12-20T06:50:35.330Z","location":"http://127.0.0.1:37045/scim/v2/Users/8341ebe9-208a-4319-94bd-9edfe991efa0"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmqz5e8","active":true,"emails":[{"value":"sp5mcwxmqz5e8-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
    url: http://127.0.0.1:37045/scim/v2/Users/8341ebe9-208a-4319-94bd-9edfe991efa0?excludedAttributes=emails
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8341ebe9-208a-4319-94bd-9edfe991efa0","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.330Z","lastModified":"2026-12-20T06:50:35.376Z","location":"http://127.0.0.1:37045/scim/v2/Users/8341ebe9-208a-4319-94bd-9edfe991efa0"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/8341ebe9-208a-4319-94bd-9edfe991efa0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8341ebe9-208a-4319-94bd-9edfe991efa0","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.330Z","lastModified":"2026-12-20T06:50:35.376Z","location":"http://127.0.0.1:37045/scim/v2/Users/8341ebe9-208a-4319-94bd-9edfe991efa0"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxljm0vq","emails":[{"primary":true,"type":"work","value":"sp5mcwxljm0vq-ada@example.com"}],"externalId":"sp5mcwxljm0vq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxljm0vq-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30cb13f7-63e6-4c34-93c8-e6abfabee68c","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.312Z","lastModified":"2026-12-20T06:50:35.312Z","location":"http://127.0.0.1:37045/scim/v2/Users/30cb13f7-63e6-4c34-93c8-e6abfabee68c"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxljm0vq","active":true,"emails":[{"value":"sp5mcwxljm0vq-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.excluded-replace
    url: http://127.0.0.1:37045/scim/v2/Users/30cb13f7-63e6-4c34-93c8-e6abfabee68c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30cb13f7-63e6-4c34-93c8-e6abfabee68c","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.312Z","lastModified":"2026-12-20T06:50:35.312Z","location":"http://127.0.0.1:37045/scim/v2/Users/30cb13f7-63e6-4c34-93c8-e6abfabee68c"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxljm0vq","active":true,"emails":[{"value":"sp5mcwxljm0vq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxljm0vq","emails":[{"primary":true,"type":"work","value":"sp5mcwxljm0vq-ada@example.com"}],"externalId":"sp5mcwxljm0vq-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxljm0vq-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/30cb13f7-63e6-4c34-93c8-e6abfabee68c?excludedAttributes=emails
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30cb13f7-63e6-4c34-93c8-e6abfabee68c","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.312Z","lastModified":"2026-12-20T06:50:35.346Z","location":"http://127.0.0.1:37045/scim/v2/Users/30cb13f7-63e6-4c34-93c8-e6abfabee68c"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/30cb13f7-63e6-4c34-93c8-e6abfabee68c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30cb13f7-63e6-4c34-93c8-e6abfabee68c","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.312Z","lastModified":"2026-12-20T06:50:35.346Z","location":"http://127.0.0.1:37045/scim/v2/Users/30cb13f7-63e6-4c34-93c8-e6abfabee68c"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxljm0vq","active":true,"emails":[{"value":"sp5mcwxljm0vq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxhq6bzj","emails":[{"primary":true,"type":"work","value":"sp5mcwxhq6bzj-ada@example.com"}],"externalId":"sp5mcwxhq6bzj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhq6bzj-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71cd7d8f-a162-4cdd-8c4e-8943a2ec942b","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.105Z","lastModified":"2026-12-20T06:50:37.105Z","location":"http://127.0.0.1:37045/scim/v2/Users/71cd7d8f-a162-4cdd-8c4e-8943a2ec942b"},"userName":"sp5mcwxhq6bzj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxhq6bzj","active":true,"emails":[{"value":"sp5mcwxhq6bzj-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/71cd7d8f-a162-4cdd-8c4e-8943a2ec942b?excludedAttributes=name%2Cemails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"71cd7d8f-a162-4cdd-8c4e-8943a2ec942b","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.105Z","lastModified":"2026-12-20T06:50:37.105Z","location":"http://127.0.0.1:37045/scim/v2/Users/71cd7d8f-a162-4cdd-8c4e-8943a2ec942b"},"userName":"sp5mcwxhq6bzj-ada@example.com","displayName":"Ada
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8rpbur","emails":[{"primary":true,"type":"work","value":"sp5mcwx8rpbur-ada@example.com"}],"externalId":"sp5mcwx8rpbur-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8rpbur-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e48adf31-6c3a-4a8f-aeee-f0dcd592f921","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.108Z","lastModified":"2026-12-20T06:50:37.108Z","location":"http://127.0.0.1:37045/scim/v2/Users/e48adf31-6c3a-4a8f-aeee-f0dcd592f921"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8rpbur","active":true,"emails":[{"value":"sp5mcwx8rpbur-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/e48adf31-6c3a-4a8f-aeee-f0dcd592f921?excludedAttributes=name.givenName
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e48adf31-6c3a-4a8f-aeee-f0dcd592f921","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.108Z","lastModified":"2026-12-20T06:50:37.108Z","location":"http://127.0.0.1:37045/scim/v2/Users/e48adf31-6c3a-4a8f-aeee-f0dcd592f921"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill"},"displayName":"Ada
      Quill sp5mcwx8rpbur","active":true,"emails":[{"value":"sp5mcwx8rpbur-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx07nc6o","emails":[{"primary":true,"type":"work","value":"sp5mcwx07nc6o-ada@example.com"}],"externalId":"sp5mcwx07nc6o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"research","employeeNumber":"sp5mcwx07nc6o"},"userName":"sp5mcwx07nc6o-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"15b17b5a-deb6-4e06-9a4b-54bff0560c39","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.106Z","lastModified":"2026-12-20T06:50:37.106Z","location":"http://127.0.0.1:37045/scim/v2/Users/15b17b5a-deb6-4e06-9a4b-54bff0560c39"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx07nc6o","active":true,"emails":[{"value":"sp5mcwx07nc6o-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx07nc6o","department":"research"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/15b17b5a-deb6-4e06-9a4b-54bff0560c39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"15b17b5a-deb6-4e06-9a4b-54bff0560c39","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.106Z","lastModified":"2026-12-20T06:50:37.106Z","location":"http://127.0.0.1:37045/scim/v2/Users/15b17b5a-deb6-4e06-9a4b-54bff0560c39"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx07nc6o","active":true,"emails":[{"value":"sp5mcwx07nc6o-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx07nc6o","department":"research"}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/15b17b5a-deb6-4e06-9a4b-54bff0560c39?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwd109q","emails":[{"primary":true,"type":"work","value":"sp5mcwxwd109q-ada@example.com"}],"externalId":"sp5mcwxwd109q-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwd109q-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b16f783-0242-4f23-b57f-69d6968661ea","externalId":"sp5mcwxwd109q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.783Z","lastModified":"2026-12-20T06:50:34.783Z","location":"http://127.0.0.1:37045/scim/v2/Users/4b16f783-0242-4f23-b57f-69d6968661ea"},"userName":"sp5mcwxwd109q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwd109q","active":true,"emails":[{"value":"sp5mcwxwd109q-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxwd109q-ops","members":[{"value":"4b16f783-0242-4f23-b57f-69d6968661ea"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7fac091a-7b0e-49df-b57a-41d2b74f189c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.830Z","lastModified":"2026-12-20T06:50:34.830Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7fac091a-7b0e-49df-b57a-41d2b74f189c"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"4b16f783-0242-4f23-b57f-69d6968661ea"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/7fac091a-7b0e-49df-b57a-41d2b74f189c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7fac091a-7b0e-49df-b57a-41d2b74f189c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.830Z","lastModified":"2026-12-20T06:50:34.830Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7fac091a-7b0e-49df-b57a-41d2b74f189c"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"4b16f783-0242-4f23-b57f-69d6968661ea"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/7fac091a-7b0e-49df-b57a-41d2b74f189c?attributes=displayName
    method: GET
  response:
    body: '{"id":"7fac091a-7b0e-49df-b57a-41d2b74f189c","displayName":"sp5mcwxwd109q-ops"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/7fac091a-7b0e-49df-b57a-41d2b74f189c?attributes=members
    method: GET
  response:
    body: '{"id":"7fac091a-7b0e-49df-b57a-41d2b74f189c","members":[{"value":"4b16f783-0242-4f23-b57f-69d6968661ea"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxn2n656","emails":[{"primary":true,"type":"work","value":"sp5mcwxn2n656-ada@example.com"}],"externalId":"sp5mcwxn2n656-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxn2n656-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f09efb1-6077-46f6-b012-9b918479e53f","externalId":"sp5mcwxn2n656-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.096Z","lastModified":"2026-12-20T06:50:37.096Z","location":"http://127.0.0.1:37045/scim/v2/Users/7f09efb1-6077-46f6-b012-9b918479e53f"},"userName":"sp5mcwxn2n656-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxn2n656","active":true,"emails":[{"value":"sp5mcwxn2n656-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/7f09efb1-6077-46f6-b012-9b918479e53f?attributes=USERNAME
    method: GET
  response:
    body: '{"id":"7f09efb1-6077-46f6-b012-9b918479e53f","userName":"sp5mcwxn2n656-ada@example.com"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxxxuth8","emails":[{"primary":true,"type":"work","value":"sp5mcwxxxuth8-ada@example.com"}],"externalId":"sp5mcwxxxuth8-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxxxuth8-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87212076-5cb8-47e4-9684-23ba40578f01","externalId":"sp5mcwxxxuth8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.088Z","lastModified":"2026-12-20T06:50:37.088Z","location":"http://127.0.0.1:37045/scim/v2/Users/87212076-5cb8-47e4-9684-23ba40578f01"},"userName":"sp5mcwxxxuth8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxxxuth8","active":true,"emails":[{"value":"sp5mcwxxxuth8-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/87212076-5cb8-47e4-9684-23ba40578f01?attributes=userName
    method: GET
  response:
    body: '{"id":"87212076-5cb8-47e4-9684-23ba40578f01","userName":"sp5mcwxxxuth8-ada@example.com"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrev2vl","emails":[{"primary":true,"type":"work","value":"sp5mcwxrev2vl-ada@example.com"}],"externalId":"sp5mcwxrev2vl-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrev2vl-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cad3c18-fb1d-4391-970c-32be50571cd6","externalId":"sp5mcwxrev2vl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.865Z","lastModified":"2026-12-20T06:50:35.865Z","location":"http://127.0.0.1:37045/scim/v2/Users/8cad3c18-fb1d-4391-970c-32be50571cd6"},"userName":"sp5mcwxrev2vl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrev2vl","active":true,"emails":[{"value":"sp5mcwxrev2vl-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?attributes=name&filter=userName%20eq%20%22sp5mcwxrev2vl-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"8cad3c18-fb1d-4391-970c-32be50571cd6","name":{"familyName":"Quill","givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx9whme7","emails":[{"primary":true,"type":"work","value":"sp5mcwx9whme7-ada@example.com"}],"externalId":"sp5mcwx9whme7-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx9whme7-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0fef5b44-ae83-4199-91ab-c007c6e4ee01","externalId":"sp5mcwx9whme7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.095Z","lastModified":"2026-12-20T06:50:37.095Z","location":"http://127.0.0.1:37045/scim/v2/Users/0fef5b44-ae83-4199-91ab-c007c6e4ee01"},"userName":"sp5mcwx9whme7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx9whme7","active":true,"emails":[{"value":"sp5mcwx9whme7-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/0fef5b44-ae83-4199-91ab-c007c6e4ee01?attributes=emails.value
    method: GET
  response:
    body: '{"id":"0fef5b44-ae83-4199-91ab-c007c6e4ee01","emails":[{"value":"sp5mcwx9whme7-ada@example.com"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxeepcit","emails":[{"primary":true,"type":"work","value":"sp5mcwxeepcit-ada@example.com"}],"externalId":"sp5mcwxeepcit-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxeepcit-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9","externalId":"sp5mcwxeepcit-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.317Z","lastModified":"2026-12-20T06:50:35.317Z","location":"http://127.0.0.1:37045/scim/v2/Users/c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeepcit","active":true,"emails":[{"value":"sp5mcwxeepcit-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.patch
    url: http://127.0.0.1:37045/scim/v2/Users/c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9","externalId":"sp5mcwxeepcit-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.317Z","lastModified":"2026-12-20T06:50:35.317Z","location":"http://127.0.0.1:37045/scim/v2/Users/c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxeepcit","active":true,"emails":[{"value":"sp5mcwxeepcit-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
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
    url: http://127.0.0.1:37045/scim/v2/Users/c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9?attributes=userName
    method: PATCH
  response:
    body: '{"id":"c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9","userName":"sp5mcwxeepcit-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.317Z","lastModified":"2026-12-20T06:50:35.355Z","location":"http://127.0.0.1:37045/scim/v2/Users/c4d3a12d-40bd-4dfb-9841-15ca69bcc4e9"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"lovelace"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxw59miz","emails":[{"primary":true,"type":"work","value":"sp5mcwxw59miz-ada@example.com"}],"externalId":"sp5mcwxw59miz-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxw59miz-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f55d5cfa-3533-424d-9ca7-dfef917fc70a","externalId":"sp5mcwxw59miz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.084Z","lastModified":"2026-12-20T06:50:37.084Z","location":"http://127.0.0.1:37045/scim/v2/Users/f55d5cfa-3533-424d-9ca7-dfef917fc70a"},"userName":"sp5mcwxw59miz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxw59miz","active":true,"emails":[{"value":"sp5mcwxw59miz-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/f55d5cfa-3533-424d-9ca7-dfef917fc70a?attributes=userName
    method: GET
  response:
    body: '{"id":"f55d5cfa-3533-424d-9ca7-dfef917fc70a","userName":"sp5mcwxw59miz-ada@example.com"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcx44ey","emails":[{"primary":true,"type":"work","value":"sp5mcwxcx44ey-ada@example.com"}],"externalId":"sp5mcwxcx44ey-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcx44ey-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52ceb00a-3330-4582-96d1-6666bfe1c5d8","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.311Z","lastModified":"2026-12-20T06:50:35.311Z","location":"http://127.0.0.1:37045/scim/v2/Users/52ceb00a-3330-4582-96d1-6666bfe1c5d8"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcx44ey","active":true,"emails":[{"value":"sp5mcwxcx44ey-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.attributes.replace
    url: http://127.0.0.1:37045/scim/v2/Users/52ceb00a-3330-4582-96d1-6666bfe1c5d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52ceb00a-3330-4582-96d1-6666bfe1c5d8","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.311Z","lastModified":"2026-12-20T06:50:35.311Z","location":"http://127.0.0.1:37045/scim/v2/Users/52ceb00a-3330-4582-96d1-6666bfe1c5d8"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcx44ey","active":true,"emails":[{"value":"sp5mcwxcx44ey-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcx44ey","emails":[{"primary":true,"type":"work","value":"sp5mcwxcx44ey-ada@example.com"}],"externalId":"sp5mcwxcx44ey-ada-ext","name":{"familyName":"lovelace","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcx44ey-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/52ceb00a-3330-4582-96d1-6666bfe1c5d8?attributes=userName
    method: PUT
  response:
    body: '{"id":"52ceb00a-3330-4582-96d1-6666bfe1c5d8","userName":"sp5mcwxcx44ey-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/52ceb00a-3330-4582-96d1-6666bfe1c5d8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52ceb00a-3330-4582-96d1-6666bfe1c5d8","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.311Z","lastModified":"2026-12-20T06:50:35.346Z","location":"http://127.0.0.1:37045/scim/v2/Users/52ceb00a-3330-4582-96d1-6666bfe1c5d8"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcx44ey","active":true,"emails":[{"value":"sp5mcwxcx44ey-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwrzx9e","emails":[{"primary":true,"type":"work","value":"sp5mcwxwrzx9e-ada@example.com"}],"externalId":"sp5mcwxwrzx9e-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwrzx9e-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7e5a7f5-4e54-4045-b3ff-f351ab5b274b","externalId":"sp5mcwxwrzx9e-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.091Z","lastModified":"2026-12-20T06:50:37.091Z","location":"http://127.0.0.1:37045/scim/v2/Users/f7e5a7f5-4e54-4045-b3ff-f351ab5b274b"},"userName":"sp5mcwxwrzx9e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwrzx9e","active":true,"emails":[{"value":"sp5mcwxwrzx9e-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/f7e5a7f5-4e54-4045-b3ff-f351ab5b274b?attributes=userName%2Cemails
    method: GET
  response:
    body: '{"id":"f7e5a7f5-4e54-4045-b3ff-f351ab5b274b","userName":"sp5mcwxwrzx9e-ada@example.com","emails":[{"value":"sp5mcwxwrzx9e-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxonp8bq","emails":[{"primary":true,"type":"work","value":"sp5mcwxonp8bq-ada@example.com"}],"externalId":"sp5mcwxonp8bq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxonp8bq-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bca39e63-05e3-446b-a0b6-23bff1cdc489","externalId":"sp5mcwxonp8bq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.080Z","lastModified":"2026-12-20T06:50:37.080Z","location":"http://127.0.0.1:37045/scim/v2/Users/bca39e63-05e3-446b-a0b6-23bff1cdc489"},"userName":"sp5mcwxonp8bq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxonp8bq","active":true,"emails":[{"value":"sp5mcwxonp8bq-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/bca39e63-05e3-446b-a0b6-23bff1cdc489?attributes=name.givenName
    method: GET
  response:
    body: '{"id":"bca39e63-05e3-446b-a0b6-23bff1cdc489","name":{"givenName":"Ada"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdvmqxr","emails":[{"primary":true,"type":"work","value":"sp5mcwxdvmqxr-ada@example.com"}],"externalId":"sp5mcwxdvmqxr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxdvmqxr-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b8a30aac-f961-4271-aa9d-578fd4415529","externalId":"sp5mcwxdvmqxr-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:37.082Z","lastModified":"2026-12-20T06:50:37.082Z","location":"http://127.0.0.1:37045/scim/v2/Users/b8a30aac-f961-4271-aa9d-578fd4415529"},"userName":"sp5mcwxdvmqxr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdvmqxr","active":true,"emails":[{"value":"sp5mcwxdvmqxr-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/b8a30aac-f961-4271-aa9d-578fd4415529?attributes=name.givenName%2Cname.familyName
    method: GET
  response:
    body: '{"id":"b8a30aac-f961-4271-aa9d-578fd4415529","name":{"familyName":"Quill","givenName":"Ada"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
