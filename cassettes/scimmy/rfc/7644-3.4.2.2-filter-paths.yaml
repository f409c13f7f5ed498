---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbk6lbh","emails":[{"primary":true,"type":"work","value":"sp5mcwxbk6lbh-ada.mail@example.com"}],"externalId":"sp5mcwxbk6lbh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbk6lbh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.core-urn
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a61ece9e-3d77-428e-97b9-7e6b21e1e7c2","externalId":"sp5mcwxbk6lbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.859Z","lastModified":"2026-12-24T22:35:16.859Z","location":"http://127.0.0.1:43367/scim/v2/Users/a61ece9e-3d77-428e-97b9-7e6b21e1e7c2"},"userName":"sp5mcwxbk6lbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbk6lbh","active":true,"emails":[{"value":"sp5mcwxbk6lbh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxbk6lbh","emails":[{"primary":true,"type":"work","value":"sp5mcwxbk6lbh-ben.mail@example.com"}],"externalId":"sp5mcwxbk6lbh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbk6lbh-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.core-urn
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a08d9f26-c2a1-4c13-9dff-1236a661f457","externalId":"sp5mcwxbk6lbh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.861Z","lastModified":"2026-12-24T22:35:16.861Z","location":"http://127.0.0.1:43367/scim/v2/Users/a08d9f26-c2a1-4c13-9dff-1236a661f457"},"userName":"sp5mcwxbk6lbh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbk6lbh","active":true,"emails":[{"value":"sp5mcwxbk6lbh-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.core-urn
    url: http://127.0.0.1:43367/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3AuserName%20eq%20%22sp5mcwxbk6lbh-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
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
      - rfc.filter.core-urn
    url: http://127.0.0.1:43367/scim/v2/Users/a61ece9e-3d77-428e-97b9-7e6b21e1e7c2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a61ece9e-3d77-428e-97b9-7e6b21e1e7c2","externalId":"sp5mcwxbk6lbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.859Z","lastModified":"2026-12-24T22:35:16.859Z","location":"http://127.0.0.1:43367/scim/v2/Users/a61ece9e-3d77-428e-97b9-7e6b21e1e7c2"},"userName":"sp5mcwxbk6lbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbk6lbh","active":true,"emails":[{"value":"sp5mcwxbk6lbh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxetuise","emails":[{"primary":true,"type":"work","value":"sp5mcwxetuise-ada.mail@example.com"}],"externalId":"sp5mcwxetuise-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetuise-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.defaulted-member-type
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c41b0ae-394c-409a-a475-54544aa7511c","externalId":"sp5mcwxetuise-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.692Z","lastModified":"2026-12-24T22:35:03.692Z","location":"http://127.0.0.1:43367/scim/v2/Users/2c41b0ae-394c-409a-a475-54544aa7511c"},"userName":"sp5mcwxetuise-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxetuise","active":true,"emails":[{"value":"sp5mcwxetuise-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxetuise-ops","members":[{"value":"2c41b0ae-394c-409a-a475-54544aa7511c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.defaulted-member-type
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"c9f83346-bee9-4986-ac1f-d91b0471044f","meta":{"resourceType":"Group","created":"2026-12-24T22:35:03.720Z","lastModified":"2026-12-24T22:35:03.720Z","location":"http://127.0.0.1:43367/scim/v2/Groups/c9f83346-bee9-4986-ac1f-d91b0471044f"},"displayName":"sp5mcwxetuise-ops","members":[{"value":"2c41b0ae-394c-409a-a475-54544aa7511c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2bq6er","emails":[{"primary":true,"type":"work","value":"sp5mcwx2bq6er-ada.mail@example.com"}],"externalId":"sp5mcwx2bq6er-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx2bq6er-1"},"userName":"sp5mcwx2bq6er-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.extension
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1e7dcc84-8071-4970-9099-042306999ddd","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.634Z","lastModified":"2026-12-24T22:34:51.634Z","location":"http://127.0.0.1:43367/scim/v2/Users/1e7dcc84-8071-4970-9099-042306999ddd"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2bq6er","active":true,"emails":[{"value":"sp5mcwx2bq6er-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx2bq6er-1"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2bq6er","emails":[{"primary":true,"type":"work","value":"sp5mcwx2bq6er-ben.mail@example.com"}],"externalId":"sp5mcwx2bq6er-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2bq6er-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.extension
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c5e9308-4d2a-445f-9200-bdbd248a488c","externalId":"sp5mcwx2bq6er-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.666Z","lastModified":"2026-12-24T22:34:51.666Z","location":"http://127.0.0.1:43367/scim/v2/Users/6c5e9308-4d2a-445f-9200-bdbd248a488c"},"userName":"sp5mcwx2bq6er-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2bq6er","active":true,"emails":[{"value":"sp5mcwx2bq6er-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.extension
    url: http://127.0.0.1:43367/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AemployeeNumber%20eq%20%22sp5mcwx2bq6er-1%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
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
      - rfc.filter.extension
    url: http://127.0.0.1:43367/scim/v2/Users/1e7dcc84-8071-4970-9099-042306999ddd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1e7dcc84-8071-4970-9099-042306999ddd","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:51.634Z","lastModified":"2026-12-24T22:34:51.634Z","location":"http://127.0.0.1:43367/scim/v2/Users/1e7dcc84-8071-4970-9099-042306999ddd"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2bq6er","active":true,"emails":[{"value":"sp5mcwx2bq6er-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx2bq6er-1"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyav79f","emails":[{"primary":true,"type":"work","value":"sp5mcwxyav79f-ada.mail@example.com"},{"type":"home","value":"sp5mcwxyav79f-home@example.com"}],"externalId":"sp5mcwxyav79f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyav79f-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.implied-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9adf4f4c-5b85-4fc1-bc78-69d4aeab1534","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.898Z","lastModified":"2026-12-24T22:35:16.898Z","location":"http://127.0.0.1:43367/scim/v2/Users/9adf4f4c-5b85-4fc1-bc78-69d4aeab1534"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyav79f","active":true,"emails":[{"value":"sp5mcwxyav79f-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxyav79f-home@example.com","type":"home"}]}'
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
      - rfc.filter.implied-value
    url: http://127.0.0.1:43367/scim/v2/Users/9adf4f4c-5b85-4fc1-bc78-69d4aeab1534
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9adf4f4c-5b85-4fc1-bc78-69d4aeab1534","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.898Z","lastModified":"2026-12-24T22:35:16.898Z","location":"http://127.0.0.1:43367/scim/v2/Users/9adf4f4c-5b85-4fc1-bc78-69d4aeab1534"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyav79f","active":true,"emails":[{"value":"sp5mcwxyav79f-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxyav79f-home@example.com","type":"home"}]}'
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
      - rfc.filter.implied-value
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyav79f-ada%40example.com%22%20and%20emails%20co%20%22sp5mcwxyav79f-home%40%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      read properties of undefined (reading ''toLowerCase'')"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqtr78z","emails":[{"primary":true,"type":"work","value":"sp5mcwxqtr78z-ada.mail@example.com"},{"type":"home","value":"sp5mcwxqtr78z-home@example.com"}],"externalId":"sp5mcwxqtr78z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqtr78z-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.keeps-other-values
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a73950c-ba25-4a54-a192-181636c3e7b0","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.670Z","lastModified":"2026-12-24T22:35:10.670Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a73950c-ba25-4a54-a192-181636c3e7b0"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqtr78z","active":true,"emails":[{"value":"sp5mcwxqtr78z-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxqtr78z-home@example.com","type":"home"}]}'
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
      - rfc.filter.keeps-other-values
    url: http://127.0.0.1:43367/scim/v2/Users/5a73950c-ba25-4a54-a192-181636c3e7b0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a73950c-ba25-4a54-a192-181636c3e7b0","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.670Z","lastModified":"2026-12-24T22:35:10.670Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a73950c-ba25-4a54-a192-181636c3e7b0"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqtr78z","active":true,"emails":[{"value":"sp5mcwxqtr78z-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxqtr78z-home@example.com","type":"home"}]}'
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
      - rfc.filter.keeps-other-values
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxqtr78z-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxqtr78z-ada.mail%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a73950c-ba25-4a54-a192-181636c3e7b0","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.670Z","lastModified":"2026-12-24T22:35:10.670Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a73950c-ba25-4a54-a192-181636c3e7b0"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqtr78z","active":true,"emails":[{"value":"sp5mcwxqtr78z-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxqtr78z-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxc6p9ig","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6p9ig-boss.mail@example.com"}],"externalId":"sp5mcwxc6p9ig-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc6p9ig-boss@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.manager
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d3860f4-9c39-4b4d-ae0c-e92ad13b2fd7","externalId":"sp5mcwxc6p9ig-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.587Z","lastModified":"2026-12-24T22:35:10.587Z","location":"http://127.0.0.1:43367/scim/v2/Users/7d3860f4-9c39-4b4d-ae0c-e92ad13b2fd7"},"userName":"sp5mcwxc6p9ig-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-boss.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc6p9ig","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6p9ig-ada.mail@example.com"}],"externalId":"sp5mcwxc6p9ig-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7d3860f4-9c39-4b4d-ae0c-e92ad13b2fd7"}},"userName":"sp5mcwxc6p9ig-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.manager
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"ac943101-bedc-40c8-b905-71e36778e139","externalId":"sp5mcwxc6p9ig-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.598Z","lastModified":"2026-12-24T22:35:10.598Z","location":"http://127.0.0.1:43367/scim/v2/Users/ac943101-bedc-40c8-b905-71e36778e139"},"userName":"sp5mcwxc6p9ig-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"7d3860f4-9c39-4b4d-ae0c-e92ad13b2fd7"}}}'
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
      - rfc.filter.manager
    url: http://127.0.0.1:43367/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Amanager.value%20eq%20%227d3860f4-9c39-4b4d-ae0c-e92ad13b2fd7%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      convert undefined or null to object"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgw9q3d","emails":[{"primary":true,"type":"work","value":"sp5mcwxgw9q3d-ada.mail@example.com"}],"externalId":"sp5mcwxgw9q3d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgw9q3d-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc3d1a83-4a84-4637-9ae8-0e3dcc981f6c","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.893Z","lastModified":"2026-12-24T22:34:58.893Z","location":"http://127.0.0.1:43367/scim/v2/Users/bc3d1a83-4a84-4637-9ae8-0e3dcc981f6c"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxgw9q3d","emails":[{"primary":true,"type":"work","value":"sp5mcwxgw9q3d-ben.mail@example.com"}],"externalId":"sp5mcwxgw9q3d-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgw9q3d-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.members
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5cee1d88-8ce3-48ad-a079-5a545ad7fb8e","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:58.909Z","lastModified":"2026-12-24T22:34:58.909Z","location":"http://127.0.0.1:43367/scim/v2/Users/5cee1d88-8ce3-48ad-a079-5a545ad7fb8e"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"bc3d1a83-4a84-4637-9ae8-0e3dcc981f6c"},{"value":"5cee1d88-8ce3-48ad-a079-5a545ad7fb8e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"99c5e1df-ef13-4a7f-9f42-a05aec2f1ee7","meta":{"resourceType":"Group","created":"2026-12-24T22:34:58.936Z","lastModified":"2026-12-24T22:34:58.936Z","location":"http://127.0.0.1:43367/scim/v2/Groups/99c5e1df-ef13-4a7f-9f42-a05aec2f1ee7"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"bc3d1a83-4a84-4637-9ae8-0e3dcc981f6c"},{"value":"5cee1d88-8ce3-48ad-a079-5a545ad7fb8e"}]}'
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
      - rfc.filter.members
    url: http://127.0.0.1:43367/scim/v2/Groups/99c5e1df-ef13-4a7f-9f42-a05aec2f1ee7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"99c5e1df-ef13-4a7f-9f42-a05aec2f1ee7","meta":{"resourceType":"Group","created":"2026-12-24T22:34:58.936Z","lastModified":"2026-12-24T22:34:58.936Z","location":"http://127.0.0.1:43367/scim/v2/Groups/99c5e1df-ef13-4a7f-9f42-a05aec2f1ee7"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"bc3d1a83-4a84-4637-9ae8-0e3dcc981f6c"},{"value":"5cee1d88-8ce3-48ad-a079-5a545ad7fb8e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"bc3d1a83-4a84-4637-9ae8-0e3dcc981f6c"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"18e52010-0f47-4eef-b637-6d3368821afd","meta":{"resourceType":"Group","created":"2026-12-24T22:34:58.973Z","lastModified":"2026-12-24T22:34:58.973Z","location":"http://127.0.0.1:43367/scim/v2/Groups/18e52010-0f47-4eef-b637-6d3368821afd"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"bc3d1a83-4a84-4637-9ae8-0e3dcc981f6c"}]}'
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
      - rfc.filter.members
    url: http://127.0.0.1:43367/scim/v2/Groups/18e52010-0f47-4eef-b637-6d3368821afd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"18e52010-0f47-4eef-b637-6d3368821afd","meta":{"resourceType":"Group","created":"2026-12-24T22:34:58.973Z","lastModified":"2026-12-24T22:34:58.973Z","location":"http://127.0.0.1:43367/scim/v2/Groups/18e52010-0f47-4eef-b637-6d3368821afd"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"bc3d1a83-4a84-4637-9ae8-0e3dcc981f6c"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgw9q3d-bare","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.members
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b442675a-90e3-4c53-96dc-92b4443a2d77","meta":{"resourceType":"Group","created":"2026-12-24T22:34:59.014Z","lastModified":"2026-12-24T22:34:59.014Z","location":"http://127.0.0.1:43367/scim/v2/Groups/b442675a-90e3-4c53-96dc-92b4443a2d77"},"displayName":"sp5mcwxgw9q3d-bare"}'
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
      - rfc.filter.members
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=members.value%20eq%20%225cee1d88-8ce3-48ad-a079-5a545ad7fb8e%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      convert undefined or null to object"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6sllq5","emails":[{"primary":true,"type":"work","value":"sp5mcwx6sllq5-ada.mail@example.com"}],"externalId":"sp5mcwx6sllq5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6sllq5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.membership-check
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33ac2d62-47b1-496a-9237-f86025360afa","externalId":"sp5mcwx6sllq5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.799Z","lastModified":"2026-12-24T22:34:48.799Z","location":"http://127.0.0.1:43367/scim/v2/Users/33ac2d62-47b1-496a-9237-f86025360afa"},"userName":"sp5mcwx6sllq5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6sllq5","active":true,"emails":[{"value":"sp5mcwx6sllq5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx6sllq5","emails":[{"primary":true,"type":"work","value":"sp5mcwx6sllq5-ben.mail@example.com"}],"externalId":"sp5mcwx6sllq5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6sllq5-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.membership-check
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"95ea0e74-eca3-4cd2-b390-b2b98763aea3","externalId":"sp5mcwx6sllq5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:48.801Z","lastModified":"2026-12-24T22:34:48.801Z","location":"http://127.0.0.1:43367/scim/v2/Users/95ea0e74-eca3-4cd2-b390-b2b98763aea3"},"userName":"sp5mcwx6sllq5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx6sllq5","active":true,"emails":[{"value":"sp5mcwx6sllq5-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"33ac2d62-47b1-496a-9237-f86025360afa"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.membership-check
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b400d72-0159-4f7e-b3b6-90934a7a5814","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.840Z","lastModified":"2026-12-24T22:34:48.840Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9b400d72-0159-4f7e-b3b6-90934a7a5814"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"33ac2d62-47b1-496a-9237-f86025360afa"}]}'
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
      - rfc.filter.membership-check
    url: http://127.0.0.1:43367/scim/v2/Groups/9b400d72-0159-4f7e-b3b6-90934a7a5814
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b400d72-0159-4f7e-b3b6-90934a7a5814","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.840Z","lastModified":"2026-12-24T22:34:48.840Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9b400d72-0159-4f7e-b3b6-90934a7a5814"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"33ac2d62-47b1-496a-9237-f86025360afa"}]}'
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
      - rfc.filter.membership-check
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=id%20eq%20%229b400d72-0159-4f7e-b3b6-90934a7a5814%22%20and%20members%5Bvalue%20eq%20%2233ac2d62-47b1-496a-9237-f86025360afa%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9b400d72-0159-4f7e-b3b6-90934a7a5814","meta":{"resourceType":"Group","created":"2026-12-24T22:34:48.840Z","lastModified":"2026-12-24T22:34:48.840Z","location":"http://127.0.0.1:43367/scim/v2/Groups/9b400d72-0159-4f7e-b3b6-90934a7a5814"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"33ac2d62-47b1-496a-9237-f86025360afa"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.membership-check
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=id%20eq%20%229b400d72-0159-4f7e-b3b6-90934a7a5814%22%20and%20members%5Bvalue%20eq%20%2295ea0e74-eca3-4cd2-b390-b2b98763aea3%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi410cp","emails":[{"primary":true,"type":"work","value":"sp5mcwxi410cp-ada.mail@example.com"}],"externalId":"sp5mcwxi410cp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi410cp-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.missing-parent
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac060868-23b9-45ae-8e19-ea0aa4b1918f","externalId":"sp5mcwxi410cp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.940Z","lastModified":"2026-12-24T22:34:47.940Z","location":"http://127.0.0.1:43367/scim/v2/Users/ac060868-23b9-45ae-8e19-ea0aa4b1918f"},"userName":"sp5mcwxi410cp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi410cp","active":true,"emails":[{"value":"sp5mcwxi410cp-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.missing-parent
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp-ada.mail%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac060868-23b9-45ae-8e19-ea0aa4b1918f","externalId":"sp5mcwxi410cp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.940Z","lastModified":"2026-12-24T22:34:47.940Z","location":"http://127.0.0.1:43367/scim/v2/Users/ac060868-23b9-45ae-8e19-ea0aa4b1918f"},"userName":"sp5mcwxi410cp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi410cp","active":true,"emails":[{"value":"sp5mcwxi410cp-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Bare Quill sp5mcwxi410cp","externalId":"sp5mcwxi410cp-bare-ext","name":{"familyName":"Quill","givenName":"Bare"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi410cp-bare@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.missing-parent
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74a4432a-ac8b-4acb-8357-f6e773dc7465","externalId":"sp5mcwxi410cp-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.974Z","lastModified":"2026-12-24T22:34:47.974Z","location":"http://127.0.0.1:43367/scim/v2/Users/74a4432a-ac8b-4acb-8357-f6e773dc7465"},"userName":"sp5mcwxi410cp-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
      Quill sp5mcwxi410cp","active":true}'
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
      - rfc.filter.missing-parent
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-bare%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      convert undefined or null to object"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6c1fhf","emails":[{"primary":true,"type":"work","value":"sp5mcwx6c1fhf-ada.mail@example.com"},{"type":"home","value":"sp5mcwx6c1fhf-home@example.com"}],"externalId":"sp5mcwx6c1fhf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6c1fhf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.multi-valued
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13146e23-6fde-4adf-a2e6-4eb244ea2f29","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.792Z","lastModified":"2026-12-24T22:34:47.792Z","location":"http://127.0.0.1:43367/scim/v2/Users/13146e23-6fde-4adf-a2e6-4eb244ea2f29"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6c1fhf","active":true,"emails":[{"value":"sp5mcwx6c1fhf-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx6c1fhf-home@example.com","type":"home"}]}'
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
      - rfc.filter.multi-valued
    url: http://127.0.0.1:43367/scim/v2/Users/13146e23-6fde-4adf-a2e6-4eb244ea2f29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13146e23-6fde-4adf-a2e6-4eb244ea2f29","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.792Z","lastModified":"2026-12-24T22:34:47.792Z","location":"http://127.0.0.1:43367/scim/v2/Users/13146e23-6fde-4adf-a2e6-4eb244ea2f29"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6c1fhf","active":true,"emails":[{"value":"sp5mcwx6c1fhf-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx6c1fhf-home@example.com","type":"home"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Bare Quill sp5mcwx6c1fhf","externalId":"sp5mcwx6c1fhf-bare-ext","name":{"familyName":"Quill","givenName":"Bare"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6c1fhf-bare@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.multi-valued
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1382172-ef68-4201-8cc0-be3d1abcd5e3","externalId":"sp5mcwx6c1fhf-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:47.824Z","lastModified":"2026-12-24T22:34:47.824Z","location":"http://127.0.0.1:43367/scim/v2/Users/f1382172-ef68-4201-8cc0-be3d1abcd5e3"},"userName":"sp5mcwx6c1fhf-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
      Quill sp5mcwx6c1fhf","active":true}'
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
      - rfc.filter.multi-valued
    url: http://127.0.0.1:43367/scim/v2/Users?filter=emails.value%20eq%20%22sp5mcwx6c1fhf-ada.mail%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      convert undefined or null to object"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtks7j0","emails":[{"primary":true,"type":"work","value":"sp5mcwxtks7j0-ada.mail@example.com"},{"type":"home","value":"sp5mcwxtks7j0-home@example.com"}],"externalId":"sp5mcwxtks7j0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtks7j0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.multi-valued-lists-once
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b69fc24-97fe-4a26-8659-baab503b869b","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.637Z","lastModified":"2026-12-24T22:35:10.637Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b69fc24-97fe-4a26-8659-baab503b869b"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtks7j0","active":true,"emails":[{"value":"sp5mcwxtks7j0-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxtks7j0-home@example.com","type":"home"}]}'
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
      - rfc.filter.multi-valued-lists-once
    url: http://127.0.0.1:43367/scim/v2/Users/2b69fc24-97fe-4a26-8659-baab503b869b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b69fc24-97fe-4a26-8659-baab503b869b","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.637Z","lastModified":"2026-12-24T22:35:10.637Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b69fc24-97fe-4a26-8659-baab503b869b"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtks7j0","active":true,"emails":[{"value":"sp5mcwxtks7j0-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxtks7j0-home@example.com","type":"home"}]}'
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
      - rfc.filter.multi-valued-lists-once
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxtks7j0-ada%40example.com%22%20and%20emails.value%20co%20%22sp5mcwxtks7j0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2b69fc24-97fe-4a26-8659-baab503b869b","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.637Z","lastModified":"2026-12-24T22:35:10.637Z","location":"http://127.0.0.1:43367/scim/v2/Users/2b69fc24-97fe-4a26-8659-baab503b869b"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtks7j0","active":true,"emails":[{"value":"sp5mcwxtks7j0-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxtks7j0-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxcuyxr6","emails":[{"primary":true,"type":"work","value":"sp5mcwxcuyxr6-ada.mail@example.com"},{"type":"home","value":"sp5mcwxcuyxr6-home@example.com"}],"externalId":"sp5mcwxcuyxr6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxcuyxr6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-value-path
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbdba6f6-24c9-450c-91ed-33cb7fbd952b","externalId":"sp5mcwxcuyxr6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.755Z","lastModified":"2026-12-24T22:35:07.755Z","location":"http://127.0.0.1:43367/scim/v2/Users/bbdba6f6-24c9-450c-91ed-33cb7fbd952b"},"userName":"sp5mcwxcuyxr6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcuyxr6","active":true,"emails":[{"value":"sp5mcwxcuyxr6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxcuyxr6-home@example.com","type":"home"}]}'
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
      - rfc.filter.not-value-path
    url: http://127.0.0.1:43367/scim/v2/Users/bbdba6f6-24c9-450c-91ed-33cb7fbd952b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bbdba6f6-24c9-450c-91ed-33cb7fbd952b","externalId":"sp5mcwxcuyxr6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.755Z","lastModified":"2026-12-24T22:35:07.755Z","location":"http://127.0.0.1:43367/scim/v2/Users/bbdba6f6-24c9-450c-91ed-33cb7fbd952b"},"userName":"sp5mcwxcuyxr6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxcuyxr6","active":true,"emails":[{"value":"sp5mcwxcuyxr6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxcuyxr6-home@example.com","type":"home"}]}'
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
      - rfc.filter.not-value-path
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxcuyxr6-ada%40example.com%22%20and%20not%20%28emails%5Bvalue%20eq%20%22sp5mcwxcuyxr6-nobody%40example.com%22%5D%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6l54ok","emails":[{"primary":true,"type":"work","value":"sp5mcwx6l54ok-ada.mail@example.com"}],"externalId":"sp5mcwx6l54ok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx6l54ok-1"},"userName":"sp5mcwx6l54ok-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.schemas
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"409cef6e-f34a-4b40-b049-f5da71f0850c","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.425Z","lastModified":"2026-12-24T22:35:03.425Z","location":"http://127.0.0.1:43367/scim/v2/Users/409cef6e-f34a-4b40-b049-f5da71f0850c"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6l54ok","active":true,"emails":[{"value":"sp5mcwx6l54ok-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx6l54ok-1"}}'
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
      - rfc.filter.schemas
    url: http://127.0.0.1:43367/scim/v2/Users/409cef6e-f34a-4b40-b049-f5da71f0850c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"409cef6e-f34a-4b40-b049-f5da71f0850c","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.425Z","lastModified":"2026-12-24T22:35:03.425Z","location":"http://127.0.0.1:43367/scim/v2/Users/409cef6e-f34a-4b40-b049-f5da71f0850c"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6l54ok","active":true,"emails":[{"value":"sp5mcwx6l54ok-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx6l54ok-1"}}'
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
      - rfc.filter.schemas
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx6l54ok-ada%40example.com%22%20and%20schemas%20eq%20%22urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      read properties of undefined (reading ''toLowerCase'')"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxde0i02","emails":[{"primary":true,"type":"work","value":"sp5mcwxde0i02-ada.mail@example.com"},{"type":"home","value":"sp5mcwxde0i02-home@example.com"}],"externalId":"sp5mcwxde0i02-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxde0i02-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.separate-values
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa2f4501-4e35-4c7e-927a-1b5db434d22f","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.915Z","lastModified":"2026-12-24T22:35:16.915Z","location":"http://127.0.0.1:43367/scim/v2/Users/fa2f4501-4e35-4c7e-927a-1b5db434d22f"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxde0i02","active":true,"emails":[{"value":"sp5mcwxde0i02-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxde0i02-home@example.com","type":"home"}]}'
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
      - rfc.filter.separate-values
    url: http://127.0.0.1:43367/scim/v2/Users/fa2f4501-4e35-4c7e-927a-1b5db434d22f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fa2f4501-4e35-4c7e-927a-1b5db434d22f","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.915Z","lastModified":"2026-12-24T22:35:16.915Z","location":"http://127.0.0.1:43367/scim/v2/Users/fa2f4501-4e35-4c7e-927a-1b5db434d22f"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxde0i02","active":true,"emails":[{"value":"sp5mcwxde0i02-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxde0i02-home@example.com","type":"home"}]}'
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
      - rfc.filter.separate-values
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxde0i02-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-ada.mail%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-home%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbk54yv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbk54yv-ada.mail@example.com"}],"externalId":"sp5mcwxbk54yv-ada-ext","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbk54yv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ca2cb88-170c-471b-bd11-9d806275ec82","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.320Z","lastModified":"2026-12-24T22:35:03.320Z","location":"http://127.0.0.1:43367/scim/v2/Users/7ca2cb88-170c-471b-bd11-9d806275ec82"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
      Quill sp5mcwxbk54yv","active":true,"emails":[{"value":"sp5mcwxbk54yv-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users/7ca2cb88-170c-471b-bd11-9d806275ec82
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ca2cb88-170c-471b-bd11-9d806275ec82","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.320Z","lastModified":"2026-12-24T22:35:03.320Z","location":"http://127.0.0.1:43367/scim/v2/Users/7ca2cb88-170c-471b-bd11-9d806275ec82"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
      Quill sp5mcwxbk54yv","active":true,"emails":[{"value":"sp5mcwxbk54yv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Bare Quill sp5mcwxbk54yv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbk54yv-bare.mail@example.com"}],"externalId":"sp5mcwxbk54yv-bare-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbk54yv-bare@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9cf30836-585a-4371-8f87-9a9a6c8d5756","externalId":"sp5mcwxbk54yv-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.371Z","lastModified":"2026-12-24T22:35:03.371Z","location":"http://127.0.0.1:43367/scim/v2/Users/9cf30836-585a-4371-8f87-9a9a6c8d5756"},"userName":"sp5mcwxbk54yv-bare@example.com","displayName":"Bare
      Quill sp5mcwxbk54yv","active":true,"emails":[{"value":"sp5mcwxbk54yv-bare.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.sub-attribute
    url: http://127.0.0.1:43367/scim/v2/Users?filter=name.familyName%20eq%20%22sp5mcwxbk54yv-family%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidValue","detail":"Cannot
      convert undefined or null to object"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnzn3el","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzn3el-ada.mail@example.com"}],"externalId":"sp5mcwxnzn3el-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzn3el-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.user-groups
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f33a7e53-73e0-4cb9-924d-e27cdbb466e2","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.764Z","lastModified":"2026-12-24T22:35:03.764Z","location":"http://127.0.0.1:43367/scim/v2/Users/f33a7e53-73e0-4cb9-924d-e27cdbb466e2"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnzn3el","active":true,"emails":[{"value":"sp5mcwxnzn3el-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnzn3el","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzn3el-ben.mail@example.com"}],"externalId":"sp5mcwxnzn3el-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzn3el-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.user-groups
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4bbc4ba2-2048-4fd6-bc3b-e055e337ec01","externalId":"sp5mcwxnzn3el-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.774Z","lastModified":"2026-12-24T22:35:03.774Z","location":"http://127.0.0.1:43367/scim/v2/Users/4bbc4ba2-2048-4fd6-bc3b-e055e337ec01"},"userName":"sp5mcwxnzn3el-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnzn3el","active":true,"emails":[{"value":"sp5mcwxnzn3el-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"f33a7e53-73e0-4cb9-924d-e27cdbb466e2"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.user-groups
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8526c134-16d5-461d-9e77-e70369cd2b02","meta":{"resourceType":"Group","created":"2026-12-24T22:35:03.799Z","lastModified":"2026-12-24T22:35:03.799Z","location":"http://127.0.0.1:43367/scim/v2/Groups/8526c134-16d5-461d-9e77-e70369cd2b02"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"f33a7e53-73e0-4cb9-924d-e27cdbb466e2"}]}'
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
      - rfc.filter.user-groups
    url: http://127.0.0.1:43367/scim/v2/Groups/8526c134-16d5-461d-9e77-e70369cd2b02
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8526c134-16d5-461d-9e77-e70369cd2b02","meta":{"resourceType":"Group","created":"2026-12-24T22:35:03.799Z","lastModified":"2026-12-24T22:35:03.799Z","location":"http://127.0.0.1:43367/scim/v2/Groups/8526c134-16d5-461d-9e77-e70369cd2b02"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"f33a7e53-73e0-4cb9-924d-e27cdbb466e2"}]}'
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
      - rfc.filter.user-groups
    url: http://127.0.0.1:43367/scim/v2/Users/f33a7e53-73e0-4cb9-924d-e27cdbb466e2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f33a7e53-73e0-4cb9-924d-e27cdbb466e2","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.764Z","lastModified":"2026-12-24T22:35:03.764Z","location":"http://127.0.0.1:43367/scim/v2/Users/f33a7e53-73e0-4cb9-924d-e27cdbb466e2"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnzn3el","active":true,"emails":[{"value":"sp5mcwxnzn3el-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8ivkij","emails":[{"primary":true,"type":"work","value":"sp5mcwx8ivkij-ada.mail@example.com"},{"type":"home","value":"sp5mcwx8ivkij-home@example.com"}],"externalId":"sp5mcwx8ivkij-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8ivkij-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.value-path
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74c50825-707a-494c-89d4-d0dd499d4da2","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.836Z","lastModified":"2026-12-24T22:34:49.836Z","location":"http://127.0.0.1:43367/scim/v2/Users/74c50825-707a-494c-89d4-d0dd499d4da2"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8ivkij","active":true,"emails":[{"value":"sp5mcwx8ivkij-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx8ivkij-home@example.com","type":"home"}]}'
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
      - rfc.filter.value-path
    url: http://127.0.0.1:43367/scim/v2/Users/74c50825-707a-494c-89d4-d0dd499d4da2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74c50825-707a-494c-89d4-d0dd499d4da2","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.836Z","lastModified":"2026-12-24T22:34:49.836Z","location":"http://127.0.0.1:43367/scim/v2/Users/74c50825-707a-494c-89d4-d0dd499d4da2"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8ivkij","active":true,"emails":[{"value":"sp5mcwx8ivkij-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx8ivkij-home@example.com","type":"home"}]}'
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
      - rfc.filter.value-path
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74c50825-707a-494c-89d4-d0dd499d4da2","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:49.836Z","lastModified":"2026-12-24T22:34:49.836Z","location":"http://127.0.0.1:43367/scim/v2/Users/74c50825-707a-494c-89d4-d0dd499d4da2"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8ivkij","active":true,"emails":[{"value":"sp5mcwx8ivkij-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx8ivkij-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.value-path
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-nobody%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkxr1r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxkxr1r6-ada.mail@example.com"},{"type":"home","value":"sp5mcwxkxr1r6-home@example.com"}],"externalId":"sp5mcwxkxr1r6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkxr1r6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.value-path-logic
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc7bf12a-e039-4928-b4a6-df01ceffda5a","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.622Z","lastModified":"2026-12-24T22:35:03.622Z","location":"http://127.0.0.1:43367/scim/v2/Users/cc7bf12a-e039-4928-b4a6-df01ceffda5a"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkxr1r6","active":true,"emails":[{"value":"sp5mcwxkxr1r6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxkxr1r6-home@example.com","type":"home"}]}'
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
      - rfc.filter.value-path-logic
    url: http://127.0.0.1:43367/scim/v2/Users/cc7bf12a-e039-4928-b4a6-df01ceffda5a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc7bf12a-e039-4928-b4a6-df01ceffda5a","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.622Z","lastModified":"2026-12-24T22:35:03.622Z","location":"http://127.0.0.1:43367/scim/v2/Users/cc7bf12a-e039-4928-b4a6-df01ceffda5a"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkxr1r6","active":true,"emails":[{"value":"sp5mcwxkxr1r6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxkxr1r6-home@example.com","type":"home"}]}'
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
      - rfc.filter.value-path-logic
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Bvalue%20eq%20%22sp5mcwxkxr1r6-nobody%40example.com%22%20or%20value%20eq%20%22sp5mcwxkxr1r6-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc7bf12a-e039-4928-b4a6-df01ceffda5a","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.622Z","lastModified":"2026-12-24T22:35:03.622Z","location":"http://127.0.0.1:43367/scim/v2/Users/cc7bf12a-e039-4928-b4a6-df01ceffda5a"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkxr1r6","active":true,"emails":[{"value":"sp5mcwxkxr1r6-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxkxr1r6-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.value-path-logic
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%5D%20and%20emails%5Btype%20eq%20%22other%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5hclsq","emails":[{"primary":true,"type":"work","value":"sp5mcwx5hclsq-ada.mail@example.com"},{"type":"home","value":"sp5mcwx5hclsq-home@example.com"}],"externalId":"sp5mcwx5hclsq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5hclsq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.value-path-same-value
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5ee9b64-088b-4f31-a0b5-16a3dc82339c","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.553Z","lastModified":"2026-12-24T22:35:03.553Z","location":"http://127.0.0.1:43367/scim/v2/Users/f5ee9b64-088b-4f31-a0b5-16a3dc82339c"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5hclsq","active":true,"emails":[{"value":"sp5mcwx5hclsq-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx5hclsq-home@example.com","type":"home"}]}'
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
      - rfc.filter.value-path-same-value
    url: http://127.0.0.1:43367/scim/v2/Users/f5ee9b64-088b-4f31-a0b5-16a3dc82339c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5ee9b64-088b-4f31-a0b5-16a3dc82339c","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.553Z","lastModified":"2026-12-24T22:35:03.553Z","location":"http://127.0.0.1:43367/scim/v2/Users/f5ee9b64-088b-4f31-a0b5-16a3dc82339c"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5hclsq","active":true,"emails":[{"value":"sp5mcwx5hclsq-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx5hclsq-home@example.com","type":"home"}]}'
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
      - rfc.filter.value-path-same-value
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5hclsq-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx5hclsq-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5ee9b64-088b-4f31-a0b5-16a3dc82339c","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.553Z","lastModified":"2026-12-24T22:35:03.553Z","location":"http://127.0.0.1:43367/scim/v2/Users/f5ee9b64-088b-4f31-a0b5-16a3dc82339c"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5hclsq","active":true,"emails":[{"value":"sp5mcwx5hclsq-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwx5hclsq-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.value-path-same-value
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5hclsq-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22work%22%20and%20value%20eq%20%22sp5mcwx5hclsq-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":20,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
