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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2a1c6c0-e2d9-499d-b023-c01dd38589f6","externalId":"sp5mcwxq2bpre-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.434Z","lastModified":"2026-12-20T06:34:46.434Z","location":"http://127.0.0.1:38319/scim/v2/Users/c2a1c6c0-e2d9-499d-b023-c01dd38589f6"},"userName":"sp5mcwxq2bpre-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c2a1c6c0-e2d9-499d-b023-c01dd38589f6?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3Aname
    method: GET
  response:
    body: '{"id":"c2a1c6c0-e2d9-499d-b023-c01dd38589f6"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?attributes=userName
    method: POST
  response:
    body: '{"id":"30c9b260-7aee-4c19-b78c-0f7f237c0e42","userName":"sp5mcwxvq6m06-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/30c9b260-7aee-4c19-b78c-0f7f237c0e42
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"30c9b260-7aee-4c19-b78c-0f7f237c0e42","externalId":"sp5mcwxvq6m06-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.953Z","lastModified":"2026-12-20T06:34:40.953Z","location":"http://127.0.0.1:38319/scim/v2/Users/30c9b260-7aee-4c19-b78c-0f7f237c0e42"},"userName":"sp5mcwxvq6m06-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83e2b788-3982-47ac-8366-d8b517266e73","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.430Z","lastModified":"2026-12-20T06:34:46.430Z","location":"http://127.0.0.1:38319/scim/v2/Users/83e2b788-3982-47ac-8366-d8b517266e73"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/83e2b788-3982-47ac-8366-d8b517266e73?excludedAttributes=emails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"83e2b788-3982-47ac-8366-d8b517266e73","externalId":"sp5mcwx1kinkg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.430Z","lastModified":"2026-12-20T06:34:46.430Z","location":"http://127.0.0.1:38319/scim/v2/Users/83e2b788-3982-47ac-8366-d8b517266e73"},"userName":"sp5mcwx1kinkg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?excludedAttributes=emails
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c23d6cf-1bf8-48cb-ac51-46170102c3d7","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.972Z","lastModified":"2026-12-20T06:34:40.972Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c23d6cf-1bf8-48cb-ac51-46170102c3d7"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/4c23d6cf-1bf8-48cb-ac51-46170102c3d7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c23d6cf-1bf8-48cb-ac51-46170102c3d7","externalId":"sp5mcwxnnz3v9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.972Z","lastModified":"2026-12-20T06:34:40.972Z","location":"http://127.0.0.1:38319/scim/v2/Users/4c23d6cf-1bf8-48cb-ac51-46170102c3d7"},"userName":"sp5mcwxnnz3v9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5eb6f07c-1481-4529-acea-836d213f40d7","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.058Z","lastModified":"2026-12-20T06:34:47.058Z","location":"http://127.0.0.1:38319/scim/v2/Users/5eb6f07c-1481-4529-acea-836d213f40d7"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5eb6f07c-1481-4529-acea-836d213f40d7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5eb6f07c-1481-4529-acea-836d213f40d7","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.058Z","lastModified":"2026-12-20T06:34:47.058Z","location":"http://127.0.0.1:38319/scim/v2/Users/5eb6f07c-1481-4529-acea-836d213f40d7"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5eb6f07c-1481-4529-acea-836d213f40d7?excludedAttributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"5eb6f07c-1481-4529-acea-836d213f40d7","externalId":"sp5mcwxjr2hkc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.058Z","lastModified":"2026-12-20T06:34:47.058Z","location":"http://127.0.0.1:38319/scim/v2/Users/5eb6f07c-1481-4529-acea-836d213f40d7"},"userName":"sp5mcwxjr2hkc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2700c05-5d9f-4edc-a258-f2b6ac49b525","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.049Z","lastModified":"2026-12-20T06:34:47.049Z","location":"http://127.0.0.1:38319/scim/v2/Users/d2700c05-5d9f-4edc-a258-f2b6ac49b525"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/d2700c05-5d9f-4edc-a258-f2b6ac49b525?excludedAttributes=EMAILS
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d2700c05-5d9f-4edc-a258-f2b6ac49b525","externalId":"sp5mcwx6mmp2q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.049Z","lastModified":"2026-12-20T06:34:47.049Z","location":"http://127.0.0.1:38319/scim/v2/Users/d2700c05-5d9f-4edc-a258-f2b6ac49b525"},"userName":"sp5mcwx6mmp2q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b776766-7262-435e-8444-2ae93e92ec40","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.059Z","lastModified":"2026-12-20T06:34:47.059Z","location":"http://127.0.0.1:38319/scim/v2/Users/5b776766-7262-435e-8444-2ae93e92ec40"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/5b776766-7262-435e-8444-2ae93e92ec40?excludedAttributes=id
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5b776766-7262-435e-8444-2ae93e92ec40","externalId":"sp5mcwxwsa2kb-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.059Z","lastModified":"2026-12-20T06:34:47.059Z","location":"http://127.0.0.1:38319/scim/v2/Users/5b776766-7262-435e-8444-2ae93e92ec40"},"userName":"sp5mcwxwsa2kb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa16cd0c-8b9d-441e-b355-b7900acea21e","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.352Z","lastModified":"2026-12-20T06:34:42.352Z","location":"http://127.0.0.1:38319/scim/v2/Users/fa16cd0c-8b9d-441e-b355-b7900acea21e"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?excludedAttributes=emails&filter=userName%20eq%20%22sp5mcwxy28o7e-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa16cd0c-8b9d-441e-b355-b7900acea21e","externalId":"sp5mcwxy28o7e-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.352Z","lastModified":"2026-12-20T06:34:42.352Z","location":"http://127.0.0.1:38319/scim/v2/Users/fa16cd0c-8b9d-441e-b355-b7900acea21e"},"userName":"sp5mcwxy28o7e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"77a9b696-fab3-4990-8d76-7312408236e5","externalId":"sp5mcwxiwvafs-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.946Z","lastModified":"2026-12-20T06:34:40.946Z","location":"http://127.0.0.1:38319/scim/v2/Users/77a9b696-fab3-4990-8d76-7312408236e5"},"userName":"sp5mcwxiwvafs-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"77a9b696-fab3-4990-8d76-7312408236e5"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"62316c3c-fa61-4213-bcf3-087ef42bee52","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.024Z","lastModified":"2026-12-20T06:34:41.024Z","location":"http://127.0.0.1:38319/scim/v2/Groups/62316c3c-fa61-4213-bcf3-087ef42bee52"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"77a9b696-fab3-4990-8d76-7312408236e5"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/62316c3c-fa61-4213-bcf3-087ef42bee52
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"62316c3c-fa61-4213-bcf3-087ef42bee52","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.024Z","lastModified":"2026-12-20T06:34:41.024Z","location":"http://127.0.0.1:38319/scim/v2/Groups/62316c3c-fa61-4213-bcf3-087ef42bee52"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"77a9b696-fab3-4990-8d76-7312408236e5"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/62316c3c-fa61-4213-bcf3-087ef42bee52?excludedAttributes=members
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"62316c3c-fa61-4213-bcf3-087ef42bee52","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.024Z","lastModified":"2026-12-20T06:34:41.024Z","location":"http://127.0.0.1:38319/scim/v2/Groups/62316c3c-fa61-4213-bcf3-087ef42bee52"},"displayName":"sp5mcwxiwvafs-ops"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/62316c3c-fa61-4213-bcf3-087ef42bee52
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"62316c3c-fa61-4213-bcf3-087ef42bee52","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.024Z","lastModified":"2026-12-20T06:34:41.024Z","location":"http://127.0.0.1:38319/scim/v2/Groups/62316c3c-fa61-4213-bcf3-087ef42bee52"},"displayName":"sp5mcwxiwvafs-ops","members":[{"value":"77a9b696-fab3-4990-8d76-7312408236e5"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b2fb7d11-3907-4849-a5ec-9f2fa2ae6c4a","externalId":"sp5mcwx55o9ki-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.949Z","lastModified":"2026-12-20T06:34:40.949Z","location":"http://127.0.0.1:38319/scim/v2/Users/b2fb7d11-3907-4849-a5ec-9f2fa2ae6c4a"},"userName":"sp5mcwx55o9ki-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"b2fb7d11-3907-4849-a5ec-9f2fa2ae6c4a"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37300c6f-32d0-4499-b296-1fb94df843ab","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.026Z","lastModified":"2026-12-20T06:34:41.026Z","location":"http://127.0.0.1:38319/scim/v2/Groups/37300c6f-32d0-4499-b296-1fb94df843ab"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"b2fb7d11-3907-4849-a5ec-9f2fa2ae6c4a"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/37300c6f-32d0-4499-b296-1fb94df843ab
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37300c6f-32d0-4499-b296-1fb94df843ab","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.026Z","lastModified":"2026-12-20T06:34:41.026Z","location":"http://127.0.0.1:38319/scim/v2/Groups/37300c6f-32d0-4499-b296-1fb94df843ab"},"displayName":"sp5mcwx55o9ki-ops","members":[{"value":"b2fb7d11-3907-4849-a5ec-9f2fa2ae6c4a"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?excludedAttributes=members&filter=displayName%20eq%20%22sp5mcwx55o9ki-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"37300c6f-32d0-4499-b296-1fb94df843ab","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.026Z","lastModified":"2026-12-20T06:34:41.026Z","location":"http://127.0.0.1:38319/scim/v2/Groups/37300c6f-32d0-4499-b296-1fb94df843ab"},"displayName":"sp5mcwx55o9ki-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"572ee682-ccb2-4132-9fdc-694f28eacb4f","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.971Z","lastModified":"2026-12-20T06:34:40.971Z","location":"http://127.0.0.1:38319/scim/v2/Users/572ee682-ccb2-4132-9fdc-694f28eacb4f"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/572ee682-ccb2-4132-9fdc-694f28eacb4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"572ee682-ccb2-4132-9fdc-694f28eacb4f","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.971Z","lastModified":"2026-12-20T06:34:40.971Z","location":"http://127.0.0.1:38319/scim/v2/Users/572ee682-ccb2-4132-9fdc-694f28eacb4f"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/572ee682-ccb2-4132-9fdc-694f28eacb4f?excludedAttributes=emails
    method: PATCH
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"572ee682-ccb2-4132-9fdc-694f28eacb4f","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.971Z","lastModified":"2026-12-20T06:34:41.062Z","location":"http://127.0.0.1:38319/scim/v2/Users/572ee682-ccb2-4132-9fdc-694f28eacb4f"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/572ee682-ccb2-4132-9fdc-694f28eacb4f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"572ee682-ccb2-4132-9fdc-694f28eacb4f","externalId":"sp5mcwxmqz5e8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.971Z","lastModified":"2026-12-20T06:34:41.062Z","location":"http://127.0.0.1:38319/scim/v2/Users/572ee682-ccb2-4132-9fdc-694f28eacb4f"},"userName":"sp5mcwxmqz5e8-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0ffbd85-3d9e-4489-9c7c-76aa02c94515","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.924Z","lastModified":"2026-12-20T06:34:40.924Z","location":"http://127.0.0.1:38319/scim/v2/Users/a0ffbd85-3d9e-4489-9c7c-76aa02c94515"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/a0ffbd85-3d9e-4489-9c7c-76aa02c94515
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0ffbd85-3d9e-4489-9c7c-76aa02c94515","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.924Z","lastModified":"2026-12-20T06:34:40.924Z","location":"http://127.0.0.1:38319/scim/v2/Users/a0ffbd85-3d9e-4489-9c7c-76aa02c94515"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/a0ffbd85-3d9e-4489-9c7c-76aa02c94515?excludedAttributes=emails
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0ffbd85-3d9e-4489-9c7c-76aa02c94515","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.924Z","lastModified":"2026-12-20T06:34:40.979Z","location":"http://127.0.0.1:38319/scim/v2/Users/a0ffbd85-3d9e-4489-9c7c-76aa02c94515"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/a0ffbd85-3d9e-4489-9c7c-76aa02c94515
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a0ffbd85-3d9e-4489-9c7c-76aa02c94515","externalId":"sp5mcwxljm0vq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.924Z","lastModified":"2026-12-20T06:34:40.979Z","location":"http://127.0.0.1:38319/scim/v2/Users/a0ffbd85-3d9e-4489-9c7c-76aa02c94515"},"userName":"sp5mcwxljm0vq-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcc08eef-62ad-4124-9a1e-a1798773b98d","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.061Z","lastModified":"2026-12-20T06:34:47.061Z","location":"http://127.0.0.1:38319/scim/v2/Users/fcc08eef-62ad-4124-9a1e-a1798773b98d"},"userName":"sp5mcwxhq6bzj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/fcc08eef-62ad-4124-9a1e-a1798773b98d?excludedAttributes=name%2Cemails
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fcc08eef-62ad-4124-9a1e-a1798773b98d","externalId":"sp5mcwxhq6bzj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.061Z","lastModified":"2026-12-20T06:34:47.061Z","location":"http://127.0.0.1:38319/scim/v2/Users/fcc08eef-62ad-4124-9a1e-a1798773b98d"},"userName":"sp5mcwxhq6bzj-ada@example.com","displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"deb4eac7-6085-41df-b0b8-dd3736fe9e4c","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.027Z","lastModified":"2026-12-20T06:34:47.027Z","location":"http://127.0.0.1:38319/scim/v2/Users/deb4eac7-6085-41df-b0b8-dd3736fe9e4c"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/deb4eac7-6085-41df-b0b8-dd3736fe9e4c?excludedAttributes=name.givenName
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"deb4eac7-6085-41df-b0b8-dd3736fe9e4c","externalId":"sp5mcwx8rpbur-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.027Z","lastModified":"2026-12-20T06:34:47.027Z","location":"http://127.0.0.1:38319/scim/v2/Users/deb4eac7-6085-41df-b0b8-dd3736fe9e4c"},"userName":"sp5mcwx8rpbur-ada@example.com","name":{"familyName":"Quill"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"38a287a6-83aa-4968-b632-a4fc73f64b5f","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.013Z","lastModified":"2026-12-20T06:34:47.013Z","location":"http://127.0.0.1:38319/scim/v2/Users/38a287a6-83aa-4968-b632-a4fc73f64b5f"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/38a287a6-83aa-4968-b632-a4fc73f64b5f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"38a287a6-83aa-4968-b632-a4fc73f64b5f","externalId":"sp5mcwx07nc6o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:47.013Z","lastModified":"2026-12-20T06:34:47.013Z","location":"http://127.0.0.1:38319/scim/v2/Users/38a287a6-83aa-4968-b632-a4fc73f64b5f"},"userName":"sp5mcwx07nc6o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/38a287a6-83aa-4968-b632-a4fc73f64b5f?attributes=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Adepartment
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d985344e-bab7-4484-9966-00d907a1c19e","externalId":"sp5mcwxwd109q-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.854Z","lastModified":"2026-12-20T06:34:39.854Z","location":"http://127.0.0.1:38319/scim/v2/Users/d985344e-bab7-4484-9966-00d907a1c19e"},"userName":"sp5mcwxwd109q-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxwd109q-ops","members":[{"value":"d985344e-bab7-4484-9966-00d907a1c19e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"331debbb-4c7f-40c2-bc92-f88c753ca1ee","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.929Z","lastModified":"2026-12-20T06:34:39.929Z","location":"http://127.0.0.1:38319/scim/v2/Groups/331debbb-4c7f-40c2-bc92-f88c753ca1ee"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"d985344e-bab7-4484-9966-00d907a1c19e"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/331debbb-4c7f-40c2-bc92-f88c753ca1ee
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"331debbb-4c7f-40c2-bc92-f88c753ca1ee","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.929Z","lastModified":"2026-12-20T06:34:39.929Z","location":"http://127.0.0.1:38319/scim/v2/Groups/331debbb-4c7f-40c2-bc92-f88c753ca1ee"},"displayName":"sp5mcwxwd109q-ops","members":[{"value":"d985344e-bab7-4484-9966-00d907a1c19e"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/331debbb-4c7f-40c2-bc92-f88c753ca1ee?attributes=displayName
    method: GET
  response:
    body: '{"id":"331debbb-4c7f-40c2-bc92-f88c753ca1ee","displayName":"sp5mcwxwd109q-ops"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/331debbb-4c7f-40c2-bc92-f88c753ca1ee?attributes=members
    method: GET
  response:
    body: '{"id":"331debbb-4c7f-40c2-bc92-f88c753ca1ee","members":[{"value":"d985344e-bab7-4484-9966-00d907a1c19e"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e69e2014-c52a-415b-9c31-bae2b29fc8cf","externalId":"sp5mcwxn2n656-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.446Z","lastModified":"2026-12-20T06:34:46.446Z","location":"http://127.0.0.1:38319/scim/v2/Users/e69e2014-c52a-415b-9c31-bae2b29fc8cf"},"userName":"sp5mcwxn2n656-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/e69e2014-c52a-415b-9c31-bae2b29fc8cf?attributes=USERNAME
    method: GET
  response:
    body: '{"id":"e69e2014-c52a-415b-9c31-bae2b29fc8cf","userName":"sp5mcwxn2n656-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d68d7a2-9e60-4f25-9f1b-72c61058d67b","externalId":"sp5mcwxxxuth8-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.439Z","lastModified":"2026-12-20T06:34:46.439Z","location":"http://127.0.0.1:38319/scim/v2/Users/7d68d7a2-9e60-4f25-9f1b-72c61058d67b"},"userName":"sp5mcwxxxuth8-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7d68d7a2-9e60-4f25-9f1b-72c61058d67b?attributes=userName
    method: GET
  response:
    body: '{"id":"7d68d7a2-9e60-4f25-9f1b-72c61058d67b","userName":"sp5mcwxxxuth8-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"65b39907-022c-42c6-b16d-c16ccd08a550","externalId":"sp5mcwxrev2vl-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:42.281Z","lastModified":"2026-12-20T06:34:42.281Z","location":"http://127.0.0.1:38319/scim/v2/Users/65b39907-022c-42c6-b16d-c16ccd08a550"},"userName":"sp5mcwxrev2vl-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users?attributes=name&filter=userName%20eq%20%22sp5mcwxrev2vl-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"65b39907-022c-42c6-b16d-c16ccd08a550","name":{"familyName":"Quill","givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ded34311-08e3-46c0-9f6f-1386e6ce9ca9","externalId":"sp5mcwx9whme7-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.444Z","lastModified":"2026-12-20T06:34:46.444Z","location":"http://127.0.0.1:38319/scim/v2/Users/ded34311-08e3-46c0-9f6f-1386e6ce9ca9"},"userName":"sp5mcwx9whme7-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/ded34311-08e3-46c0-9f6f-1386e6ce9ca9?attributes=emails.value
    method: GET
  response:
    body: '{"id":"ded34311-08e3-46c0-9f6f-1386e6ce9ca9","emails":[{"value":"sp5mcwx9whme7-ada@example.com"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49be0bb9-c2cf-425a-b767-38ee7c860492","externalId":"sp5mcwxeepcit-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.927Z","lastModified":"2026-12-20T06:34:40.927Z","location":"http://127.0.0.1:38319/scim/v2/Users/49be0bb9-c2cf-425a-b767-38ee7c860492"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/49be0bb9-c2cf-425a-b767-38ee7c860492
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49be0bb9-c2cf-425a-b767-38ee7c860492","externalId":"sp5mcwxeepcit-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.927Z","lastModified":"2026-12-20T06:34:40.927Z","location":"http://127.0.0.1:38319/scim/v2/Users/49be0bb9-c2cf-425a-b767-38ee7c860492"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/49be0bb9-c2cf-425a-b767-38ee7c860492?attributes=userName
    method: PATCH
  response:
    body: '{"id":"49be0bb9-c2cf-425a-b767-38ee7c860492","userName":"sp5mcwxeepcit-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/49be0bb9-c2cf-425a-b767-38ee7c860492
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49be0bb9-c2cf-425a-b767-38ee7c860492","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.927Z","lastModified":"2026-12-20T06:34:41.036Z","location":"http://127.0.0.1:38319/scim/v2/Users/49be0bb9-c2cf-425a-b767-38ee7c860492"},"userName":"sp5mcwxeepcit-ada@example.com","name":{"familyName":"lovelace"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7686761c-0d5d-425c-9b57-c71a4a7eb74b","externalId":"sp5mcwxw59miz-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.425Z","lastModified":"2026-12-20T06:34:46.425Z","location":"http://127.0.0.1:38319/scim/v2/Users/7686761c-0d5d-425c-9b57-c71a4a7eb74b"},"userName":"sp5mcwxw59miz-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/7686761c-0d5d-425c-9b57-c71a4a7eb74b?attributes=userName
    method: GET
  response:
    body: '{"id":"7686761c-0d5d-425c-9b57-c71a4a7eb74b","userName":"sp5mcwxw59miz-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6a963cc-7104-415d-9276-aad5171bb178","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.954Z","lastModified":"2026-12-20T06:34:40.954Z","location":"http://127.0.0.1:38319/scim/v2/Users/c6a963cc-7104-415d-9276-aad5171bb178"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c6a963cc-7104-415d-9276-aad5171bb178
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6a963cc-7104-415d-9276-aad5171bb178","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.954Z","lastModified":"2026-12-20T06:34:40.954Z","location":"http://127.0.0.1:38319/scim/v2/Users/c6a963cc-7104-415d-9276-aad5171bb178"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/c6a963cc-7104-415d-9276-aad5171bb178?attributes=userName
    method: PUT
  response:
    body: '{"id":"c6a963cc-7104-415d-9276-aad5171bb178","userName":"sp5mcwxcx44ey-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/c6a963cc-7104-415d-9276-aad5171bb178
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6a963cc-7104-415d-9276-aad5171bb178","externalId":"sp5mcwxcx44ey-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.954Z","lastModified":"2026-12-20T06:34:41.041Z","location":"http://127.0.0.1:38319/scim/v2/Users/c6a963cc-7104-415d-9276-aad5171bb178"},"userName":"sp5mcwxcx44ey-ada@example.com","name":{"familyName":"lovelace","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a892de05-1e66-4254-a6a9-54151e2b0b0d","externalId":"sp5mcwxwrzx9e-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.440Z","lastModified":"2026-12-20T06:34:46.440Z","location":"http://127.0.0.1:38319/scim/v2/Users/a892de05-1e66-4254-a6a9-54151e2b0b0d"},"userName":"sp5mcwxwrzx9e-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/a892de05-1e66-4254-a6a9-54151e2b0b0d?attributes=userName%2Cemails
    method: GET
  response:
    body: '{"id":"a892de05-1e66-4254-a6a9-54151e2b0b0d","userName":"sp5mcwxwrzx9e-ada@example.com","emails":[{"value":"sp5mcwxwrzx9e-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f11c43b5-8f13-477f-b7fb-66d297de9db2","externalId":"sp5mcwxonp8bq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.443Z","lastModified":"2026-12-20T06:34:46.443Z","location":"http://127.0.0.1:38319/scim/v2/Users/f11c43b5-8f13-477f-b7fb-66d297de9db2"},"userName":"sp5mcwxonp8bq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/f11c43b5-8f13-477f-b7fb-66d297de9db2?attributes=name.givenName
    method: GET
  response:
    body: '{"id":"f11c43b5-8f13-477f-b7fb-66d297de9db2","name":{"givenName":"Ada"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1970cd35-6244-4cc5-8f8a-0e9cb4881bad","externalId":"sp5mcwxdvmqxr-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:46.446Z","lastModified":"2026-12-20T06:34:46.446Z","location":"http://127.0.0.1:38319/scim/v2/Users/1970cd35-6244-4cc5-8f8a-0e9cb4881bad"},"userName":"sp5mcwxdvmqxr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38319/scim/v2/Users/1970cd35-6244-4cc5-8f8a-0e9cb4881bad?attributes=name.givenName%2Cname.familyName
    method: GET
  response:
    body: '{"id":"1970cd35-6244-4cc5-8f8a-0e9cb4881bad","name":{"familyName":"Quill","givenName":"Ada"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
