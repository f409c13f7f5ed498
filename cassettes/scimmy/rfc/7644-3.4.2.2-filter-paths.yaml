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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d365277-5580-4719-a7d9-5a03b79d7394","externalId":"sp5mcwxbk6lbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.748Z","lastModified":"2026-12-24T19:53:00.748Z","location":"http://127.0.0.1:38545/scim/v2/Users/7d365277-5580-4719-a7d9-5a03b79d7394"},"userName":"sp5mcwxbk6lbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a7aa624a-c777-49ec-aade-bcab847c5047","externalId":"sp5mcwxbk6lbh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.763Z","lastModified":"2026-12-24T19:53:00.763Z","location":"http://127.0.0.1:38545/scim/v2/Users/a7aa624a-c777-49ec-aade-bcab847c5047"},"userName":"sp5mcwxbk6lbh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3AuserName%20eq%20%22sp5mcwxbk6lbh-ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/7d365277-5580-4719-a7d9-5a03b79d7394
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d365277-5580-4719-a7d9-5a03b79d7394","externalId":"sp5mcwxbk6lbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.748Z","lastModified":"2026-12-24T19:53:00.748Z","location":"http://127.0.0.1:38545/scim/v2/Users/7d365277-5580-4719-a7d9-5a03b79d7394"},"userName":"sp5mcwxbk6lbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"832f92c8-f293-48ef-9785-9a5c9dbb6ff3","externalId":"sp5mcwxetuise-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.916Z","lastModified":"2026-12-24T19:52:53.916Z","location":"http://127.0.0.1:38545/scim/v2/Users/832f92c8-f293-48ef-9785-9a5c9dbb6ff3"},"userName":"sp5mcwxetuise-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxetuise-ops","members":[{"value":"832f92c8-f293-48ef-9785-9a5c9dbb6ff3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"72ce4d4e-f891-4698-8b49-6d712d80419e","meta":{"resourceType":"Group","created":"2026-12-24T19:52:53.974Z","lastModified":"2026-12-24T19:52:53.974Z","location":"http://127.0.0.1:38545/scim/v2/Groups/72ce4d4e-f891-4698-8b49-6d712d80419e"},"displayName":"sp5mcwxetuise-ops","members":[{"value":"832f92c8-f293-48ef-9785-9a5c9dbb6ff3"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1dbde480-3f3a-44f1-b750-d8018639cb91","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.706Z","lastModified":"2026-12-24T19:52:47.706Z","location":"http://127.0.0.1:38545/scim/v2/Users/1dbde480-3f3a-44f1-b750-d8018639cb91"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"397f4a28-97df-4613-ab6a-108e49b8a2df","externalId":"sp5mcwx2bq6er-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.720Z","lastModified":"2026-12-24T19:52:47.720Z","location":"http://127.0.0.1:38545/scim/v2/Users/397f4a28-97df-4613-ab6a-108e49b8a2df"},"userName":"sp5mcwx2bq6er-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AemployeeNumber%20eq%20%22sp5mcwx2bq6er-1%22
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
    url: http://127.0.0.1:38545/scim/v2/Users/1dbde480-3f3a-44f1-b750-d8018639cb91
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"1dbde480-3f3a-44f1-b750-d8018639cb91","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.706Z","lastModified":"2026-12-24T19:52:47.706Z","location":"http://127.0.0.1:38545/scim/v2/Users/1dbde480-3f3a-44f1-b750-d8018639cb91"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a41a38a-5410-46ae-a54b-0a0a7b313072","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.858Z","lastModified":"2026-12-24T19:53:00.858Z","location":"http://127.0.0.1:38545/scim/v2/Users/1a41a38a-5410-46ae-a54b-0a0a7b313072"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/1a41a38a-5410-46ae-a54b-0a0a7b313072
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a41a38a-5410-46ae-a54b-0a0a7b313072","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.858Z","lastModified":"2026-12-24T19:53:00.858Z","location":"http://127.0.0.1:38545/scim/v2/Users/1a41a38a-5410-46ae-a54b-0a0a7b313072"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyav79f-ada%40example.com%22%20and%20emails%20co%20%22sp5mcwxyav79f-home%40%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e8ff4fa-0519-4061-b40d-9aab54e2abb4","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.977Z","lastModified":"2026-12-24T19:52:56.977Z","location":"http://127.0.0.1:38545/scim/v2/Users/9e8ff4fa-0519-4061-b40d-9aab54e2abb4"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/9e8ff4fa-0519-4061-b40d-9aab54e2abb4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e8ff4fa-0519-4061-b40d-9aab54e2abb4","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.977Z","lastModified":"2026-12-24T19:52:56.977Z","location":"http://127.0.0.1:38545/scim/v2/Users/9e8ff4fa-0519-4061-b40d-9aab54e2abb4"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxqtr78z-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxqtr78z-ada.mail%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e8ff4fa-0519-4061-b40d-9aab54e2abb4","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.977Z","lastModified":"2026-12-24T19:52:56.977Z","location":"http://127.0.0.1:38545/scim/v2/Users/9e8ff4fa-0519-4061-b40d-9aab54e2abb4"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35d32c58-9ac4-46d6-9caa-c7aea05f0212","externalId":"sp5mcwxc6p9ig-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.872Z","lastModified":"2026-12-24T19:52:56.872Z","location":"http://127.0.0.1:38545/scim/v2/Users/35d32c58-9ac4-46d6-9caa-c7aea05f0212"},"userName":"sp5mcwxc6p9ig-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc6p9ig","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6p9ig-ada.mail@example.com"}],"externalId":"sp5mcwxc6p9ig-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"35d32c58-9ac4-46d6-9caa-c7aea05f0212"}},"userName":"sp5mcwxc6p9ig-ada@example.com"}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"c2268eaa-9b01-4c64-9999-446b6be8a5be","externalId":"sp5mcwxc6p9ig-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.908Z","lastModified":"2026-12-24T19:52:56.908Z","location":"http://127.0.0.1:38545/scim/v2/Users/c2268eaa-9b01-4c64-9999-446b6be8a5be"},"userName":"sp5mcwxc6p9ig-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"35d32c58-9ac4-46d6-9caa-c7aea05f0212"}}}'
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Amanager.value%20eq%20%2235d32c58-9ac4-46d6-9caa-c7aea05f0212%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b73a4af1-29ce-46f3-b6a1-b4da612a2856","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.700Z","lastModified":"2026-12-24T19:52:51.700Z","location":"http://127.0.0.1:38545/scim/v2/Users/b73a4af1-29ce-46f3-b6a1-b4da612a2856"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4aa1819e-4a03-418b-bb97-cf6d90196df3","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:51.712Z","lastModified":"2026-12-24T19:52:51.712Z","location":"http://127.0.0.1:38545/scim/v2/Users/4aa1819e-4a03-418b-bb97-cf6d90196df3"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"b73a4af1-29ce-46f3-b6a1-b4da612a2856"},{"value":"4aa1819e-4a03-418b-bb97-cf6d90196df3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3e8ca181-3979-4766-bfe6-62fcfab3f48d","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.724Z","lastModified":"2026-12-24T19:52:51.724Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3e8ca181-3979-4766-bfe6-62fcfab3f48d"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"b73a4af1-29ce-46f3-b6a1-b4da612a2856"},{"value":"4aa1819e-4a03-418b-bb97-cf6d90196df3"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/3e8ca181-3979-4766-bfe6-62fcfab3f48d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3e8ca181-3979-4766-bfe6-62fcfab3f48d","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.724Z","lastModified":"2026-12-24T19:52:51.724Z","location":"http://127.0.0.1:38545/scim/v2/Groups/3e8ca181-3979-4766-bfe6-62fcfab3f48d"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"b73a4af1-29ce-46f3-b6a1-b4da612a2856"},{"value":"4aa1819e-4a03-418b-bb97-cf6d90196df3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"b73a4af1-29ce-46f3-b6a1-b4da612a2856"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ef86d158-4014-42d2-a9ef-0d54cc189dac","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.736Z","lastModified":"2026-12-24T19:52:51.736Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ef86d158-4014-42d2-a9ef-0d54cc189dac"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"b73a4af1-29ce-46f3-b6a1-b4da612a2856"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/ef86d158-4014-42d2-a9ef-0d54cc189dac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ef86d158-4014-42d2-a9ef-0d54cc189dac","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.736Z","lastModified":"2026-12-24T19:52:51.736Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ef86d158-4014-42d2-a9ef-0d54cc189dac"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"b73a4af1-29ce-46f3-b6a1-b4da612a2856"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"da1d2016-8e41-4ebc-a879-feb5b0ecc326","meta":{"resourceType":"Group","created":"2026-12-24T19:52:51.750Z","lastModified":"2026-12-24T19:52:51.750Z","location":"http://127.0.0.1:38545/scim/v2/Groups/da1d2016-8e41-4ebc-a879-feb5b0ecc326"},"displayName":"sp5mcwxgw9q3d-bare"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=members.value%20eq%20%224aa1819e-4a03-418b-bb97-cf6d90196df3%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e23c8920-d4b7-4743-b4d9-158ca733a4ee","externalId":"sp5mcwx6sllq5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.776Z","lastModified":"2026-12-24T19:52:46.776Z","location":"http://127.0.0.1:38545/scim/v2/Users/e23c8920-d4b7-4743-b4d9-158ca733a4ee"},"userName":"sp5mcwx6sllq5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"16f87c39-5f08-42c0-bd7b-f61b1d0a7f4a","externalId":"sp5mcwx6sllq5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.784Z","lastModified":"2026-12-24T19:52:46.784Z","location":"http://127.0.0.1:38545/scim/v2/Users/16f87c39-5f08-42c0-bd7b-f61b1d0a7f4a"},"userName":"sp5mcwx6sllq5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"e23c8920-d4b7-4743-b4d9-158ca733a4ee"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"630f7cfc-e06e-4dff-b72c-15b381fcf86f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.798Z","lastModified":"2026-12-24T19:52:46.798Z","location":"http://127.0.0.1:38545/scim/v2/Groups/630f7cfc-e06e-4dff-b72c-15b381fcf86f"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"e23c8920-d4b7-4743-b4d9-158ca733a4ee"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/630f7cfc-e06e-4dff-b72c-15b381fcf86f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"630f7cfc-e06e-4dff-b72c-15b381fcf86f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.798Z","lastModified":"2026-12-24T19:52:46.798Z","location":"http://127.0.0.1:38545/scim/v2/Groups/630f7cfc-e06e-4dff-b72c-15b381fcf86f"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"e23c8920-d4b7-4743-b4d9-158ca733a4ee"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=id%20eq%20%22630f7cfc-e06e-4dff-b72c-15b381fcf86f%22%20and%20members%5Bvalue%20eq%20%22e23c8920-d4b7-4743-b4d9-158ca733a4ee%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"630f7cfc-e06e-4dff-b72c-15b381fcf86f","meta":{"resourceType":"Group","created":"2026-12-24T19:52:46.798Z","lastModified":"2026-12-24T19:52:46.798Z","location":"http://127.0.0.1:38545/scim/v2/Groups/630f7cfc-e06e-4dff-b72c-15b381fcf86f"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"e23c8920-d4b7-4743-b4d9-158ca733a4ee"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=id%20eq%20%22630f7cfc-e06e-4dff-b72c-15b381fcf86f%22%20and%20members%5Bvalue%20eq%20%2216f87c39-5f08-42c0-bd7b-f61b1d0a7f4a%22%5D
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbdffdb7-c658-4be7-a2d3-72aa120f12bc","externalId":"sp5mcwxi410cp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.579Z","lastModified":"2026-12-24T19:52:46.579Z","location":"http://127.0.0.1:38545/scim/v2/Users/dbdffdb7-c658-4be7-a2d3-72aa120f12bc"},"userName":"sp5mcwxi410cp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp-ada.mail%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbdffdb7-c658-4be7-a2d3-72aa120f12bc","externalId":"sp5mcwxi410cp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.579Z","lastModified":"2026-12-24T19:52:46.579Z","location":"http://127.0.0.1:38545/scim/v2/Users/dbdffdb7-c658-4be7-a2d3-72aa120f12bc"},"userName":"sp5mcwxi410cp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"570c843f-65e7-4c7f-987e-96db62fdacbd","externalId":"sp5mcwxi410cp-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.598Z","lastModified":"2026-12-24T19:52:46.598Z","location":"http://127.0.0.1:38545/scim/v2/Users/570c843f-65e7-4c7f-987e-96db62fdacbd"},"userName":"sp5mcwxi410cp-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-bare%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1499dd2-bc77-4571-aea2-e38d1b727b44","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.549Z","lastModified":"2026-12-24T19:52:46.549Z","location":"http://127.0.0.1:38545/scim/v2/Users/d1499dd2-bc77-4571-aea2-e38d1b727b44"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/d1499dd2-bc77-4571-aea2-e38d1b727b44
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1499dd2-bc77-4571-aea2-e38d1b727b44","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.549Z","lastModified":"2026-12-24T19:52:46.549Z","location":"http://127.0.0.1:38545/scim/v2/Users/d1499dd2-bc77-4571-aea2-e38d1b727b44"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5f38cd2e-7c08-4a9b-9741-985ec11d0f7c","externalId":"sp5mcwx6c1fhf-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:46.561Z","lastModified":"2026-12-24T19:52:46.561Z","location":"http://127.0.0.1:38545/scim/v2/Users/5f38cd2e-7c08-4a9b-9741-985ec11d0f7c"},"userName":"sp5mcwx6c1fhf-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=emails.value%20eq%20%22sp5mcwx6c1fhf-ada.mail%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4c04495-8548-4b80-beff-cd0d969cb0ac","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.956Z","lastModified":"2026-12-24T19:52:56.956Z","location":"http://127.0.0.1:38545/scim/v2/Users/c4c04495-8548-4b80-beff-cd0d969cb0ac"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c4c04495-8548-4b80-beff-cd0d969cb0ac
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4c04495-8548-4b80-beff-cd0d969cb0ac","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.956Z","lastModified":"2026-12-24T19:52:56.956Z","location":"http://127.0.0.1:38545/scim/v2/Users/c4c04495-8548-4b80-beff-cd0d969cb0ac"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxtks7j0-ada%40example.com%22%20and%20emails.value%20co%20%22sp5mcwxtks7j0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4c04495-8548-4b80-beff-cd0d969cb0ac","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.956Z","lastModified":"2026-12-24T19:52:56.956Z","location":"http://127.0.0.1:38545/scim/v2/Users/c4c04495-8548-4b80-beff-cd0d969cb0ac"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e4fbf52e-4a1e-445d-add2-5787ceb4bae4","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.781Z","lastModified":"2026-12-24T19:52:53.781Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4fbf52e-4a1e-445d-add2-5787ceb4bae4"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/e4fbf52e-4a1e-445d-add2-5787ceb4bae4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"e4fbf52e-4a1e-445d-add2-5787ceb4bae4","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.781Z","lastModified":"2026-12-24T19:52:53.781Z","location":"http://127.0.0.1:38545/scim/v2/Users/e4fbf52e-4a1e-445d-add2-5787ceb4bae4"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx6l54ok-ada%40example.com%22%20and%20schemas%20eq%20%22urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eade61a2-e5f3-439e-9d45-4022b1380b22","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.886Z","lastModified":"2026-12-24T19:53:00.886Z","location":"http://127.0.0.1:38545/scim/v2/Users/eade61a2-e5f3-439e-9d45-4022b1380b22"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/eade61a2-e5f3-439e-9d45-4022b1380b22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eade61a2-e5f3-439e-9d45-4022b1380b22","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.886Z","lastModified":"2026-12-24T19:53:00.886Z","location":"http://127.0.0.1:38545/scim/v2/Users/eade61a2-e5f3-439e-9d45-4022b1380b22"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxde0i02-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-ada.mail%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-home%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"829d81c5-0d83-4a97-a822-796cf6669f37","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.722Z","lastModified":"2026-12-24T19:52:53.722Z","location":"http://127.0.0.1:38545/scim/v2/Users/829d81c5-0d83-4a97-a822-796cf6669f37"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/829d81c5-0d83-4a97-a822-796cf6669f37
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"829d81c5-0d83-4a97-a822-796cf6669f37","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.722Z","lastModified":"2026-12-24T19:52:53.722Z","location":"http://127.0.0.1:38545/scim/v2/Users/829d81c5-0d83-4a97-a822-796cf6669f37"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"125a72de-0148-4513-936e-d861b31aecd4","externalId":"sp5mcwxbk54yv-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.744Z","lastModified":"2026-12-24T19:52:53.744Z","location":"http://127.0.0.1:38545/scim/v2/Users/125a72de-0148-4513-936e-d861b31aecd4"},"userName":"sp5mcwxbk54yv-bare@example.com","displayName":"Bare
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=name.familyName%20eq%20%22sp5mcwxbk54yv-family%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"819cf2c0-953b-4b85-a80a-0cb9a09aef49","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.002Z","lastModified":"2026-12-24T19:52:54.002Z","location":"http://127.0.0.1:38545/scim/v2/Users/819cf2c0-953b-4b85-a80a-0cb9a09aef49"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"56ccfd50-ec4a-45f6-981c-5e639ab01b3d","externalId":"sp5mcwxnzn3el-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.012Z","lastModified":"2026-12-24T19:52:54.012Z","location":"http://127.0.0.1:38545/scim/v2/Users/56ccfd50-ec4a-45f6-981c-5e639ab01b3d"},"userName":"sp5mcwxnzn3el-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"819cf2c0-953b-4b85-a80a-0cb9a09aef49"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5c0da082-99b1-4c06-b2f2-1aa7b142b160","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.030Z","lastModified":"2026-12-24T19:52:54.030Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5c0da082-99b1-4c06-b2f2-1aa7b142b160"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"819cf2c0-953b-4b85-a80a-0cb9a09aef49"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/5c0da082-99b1-4c06-b2f2-1aa7b142b160
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5c0da082-99b1-4c06-b2f2-1aa7b142b160","meta":{"resourceType":"Group","created":"2026-12-24T19:52:54.030Z","lastModified":"2026-12-24T19:52:54.030Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5c0da082-99b1-4c06-b2f2-1aa7b142b160"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"819cf2c0-953b-4b85-a80a-0cb9a09aef49"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Users/819cf2c0-953b-4b85-a80a-0cb9a09aef49
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"819cf2c0-953b-4b85-a80a-0cb9a09aef49","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:54.002Z","lastModified":"2026-12-24T19:52:54.002Z","location":"http://127.0.0.1:38545/scim/v2/Users/819cf2c0-953b-4b85-a80a-0cb9a09aef49"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6ebd58e-f04d-4352-a995-55c00aa8715f","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.044Z","lastModified":"2026-12-24T19:52:47.044Z","location":"http://127.0.0.1:38545/scim/v2/Users/c6ebd58e-f04d-4352-a995-55c00aa8715f"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/c6ebd58e-f04d-4352-a995-55c00aa8715f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6ebd58e-f04d-4352-a995-55c00aa8715f","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.044Z","lastModified":"2026-12-24T19:52:47.044Z","location":"http://127.0.0.1:38545/scim/v2/Users/c6ebd58e-f04d-4352-a995-55c00aa8715f"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c6ebd58e-f04d-4352-a995-55c00aa8715f","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:47.044Z","lastModified":"2026-12-24T19:52:47.044Z","location":"http://127.0.0.1:38545/scim/v2/Users/c6ebd58e-f04d-4352-a995-55c00aa8715f"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-nobody%40example.com%22%5D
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd379ea1-3690-4e66-b233-0d4fe0d05f1d","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.872Z","lastModified":"2026-12-24T19:52:53.872Z","location":"http://127.0.0.1:38545/scim/v2/Users/bd379ea1-3690-4e66-b233-0d4fe0d05f1d"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/bd379ea1-3690-4e66-b233-0d4fe0d05f1d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd379ea1-3690-4e66-b233-0d4fe0d05f1d","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.872Z","lastModified":"2026-12-24T19:52:53.872Z","location":"http://127.0.0.1:38545/scim/v2/Users/bd379ea1-3690-4e66-b233-0d4fe0d05f1d"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Bvalue%20eq%20%22sp5mcwxkxr1r6-nobody%40example.com%22%20or%20value%20eq%20%22sp5mcwxkxr1r6-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bd379ea1-3690-4e66-b233-0d4fe0d05f1d","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.872Z","lastModified":"2026-12-24T19:52:53.872Z","location":"http://127.0.0.1:38545/scim/v2/Users/bd379ea1-3690-4e66-b233-0d4fe0d05f1d"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%5D%20and%20emails%5Btype%20eq%20%22other%22%5D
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"406144ee-a6bd-4672-8f34-c48ff626877d","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.820Z","lastModified":"2026-12-24T19:52:53.820Z","location":"http://127.0.0.1:38545/scim/v2/Users/406144ee-a6bd-4672-8f34-c48ff626877d"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/406144ee-a6bd-4672-8f34-c48ff626877d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"406144ee-a6bd-4672-8f34-c48ff626877d","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.820Z","lastModified":"2026-12-24T19:52:53.820Z","location":"http://127.0.0.1:38545/scim/v2/Users/406144ee-a6bd-4672-8f34-c48ff626877d"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5hclsq-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx5hclsq-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"406144ee-a6bd-4672-8f34-c48ff626877d","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.820Z","lastModified":"2026-12-24T19:52:53.820Z","location":"http://127.0.0.1:38545/scim/v2/Users/406144ee-a6bd-4672-8f34-c48ff626877d"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5hclsq-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22work%22%20and%20value%20eq%20%22sp5mcwx5hclsq-home%40example.com%22%5D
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
