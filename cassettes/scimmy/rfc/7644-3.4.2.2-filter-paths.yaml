---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbk6lbh","emails":[{"primary":true,"type":"work","value":"sp5mcwxbk6lbh-ada@example.com"}],"externalId":"sp5mcwxbk6lbh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbk6lbh-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"326fa37e-3b6e-4c86-9732-a3f00e286992","externalId":"sp5mcwxbk6lbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.154Z","lastModified":"2026-12-20T06:34:44.154Z","location":"http://127.0.0.1:38319/scim/v2/Users/326fa37e-3b6e-4c86-9732-a3f00e286992"},"userName":"sp5mcwxbk6lbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbk6lbh","active":true,"emails":[{"value":"sp5mcwxbk6lbh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxbk6lbh","emails":[{"primary":true,"type":"work","value":"sp5mcwxbk6lbh-ben@example.com"}],"externalId":"sp5mcwxbk6lbh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbk6lbh-ben@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fb805899-b8df-4702-b612-855605397b46","externalId":"sp5mcwxbk6lbh-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.333Z","lastModified":"2026-12-20T06:34:44.333Z","location":"http://127.0.0.1:38319/scim/v2/Users/fb805899-b8df-4702-b612-855605397b46"},"userName":"sp5mcwxbk6lbh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbk6lbh","active":true,"emails":[{"value":"sp5mcwxbk6lbh-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3AuserName%20eq%20%22sp5mcwxbk6lbh-ada%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxetuise","emails":[{"primary":true,"type":"work","value":"sp5mcwxetuise-ada@example.com"}],"externalId":"sp5mcwxetuise-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxetuise-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4b8e59fd-15ae-4073-967a-7cf884adfdad","externalId":"sp5mcwxetuise-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.137Z","lastModified":"2026-12-20T06:34:40.137Z","location":"http://127.0.0.1:38319/scim/v2/Users/4b8e59fd-15ae-4073-967a-7cf884adfdad"},"userName":"sp5mcwxetuise-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxetuise","active":true,"emails":[{"value":"sp5mcwxetuise-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxetuise-ops","members":[{"value":"4b8e59fd-15ae-4073-967a-7cf884adfdad"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6b95d7e0-ab41-4925-8885-2be50e23a87d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.201Z","lastModified":"2026-12-20T06:34:40.201Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6b95d7e0-ab41-4925-8885-2be50e23a87d"},"displayName":"sp5mcwxetuise-ops","members":[{"value":"4b8e59fd-15ae-4073-967a-7cf884adfdad"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2bq6er","emails":[{"primary":true,"type":"work","value":"sp5mcwx2bq6er-ada@example.com"}],"externalId":"sp5mcwx2bq6er-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx2bq6er-1"},"userName":"sp5mcwx2bq6er-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d0da12d0-34b2-4f80-b263-e5a2b10e74cb","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.665Z","lastModified":"2026-12-20T06:34:41.665Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0da12d0-34b2-4f80-b263-e5a2b10e74cb"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2bq6er","active":true,"emails":[{"value":"sp5mcwx2bq6er-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx2bq6er-1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/d0da12d0-34b2-4f80-b263-e5a2b10e74cb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d0da12d0-34b2-4f80-b263-e5a2b10e74cb","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.665Z","lastModified":"2026-12-20T06:34:41.665Z","location":"http://127.0.0.1:38319/scim/v2/Users/d0da12d0-34b2-4f80-b263-e5a2b10e74cb"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2bq6er","active":true,"emails":[{"value":"sp5mcwx2bq6er-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx2bq6er-1"}}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2bq6er","emails":[{"primary":true,"type":"work","value":"sp5mcwx2bq6er-ben@example.com"}],"externalId":"sp5mcwx2bq6er-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2bq6er-ben@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a97ba7b4-ab13-406a-ae3b-9bb01e22dcbe","externalId":"sp5mcwx2bq6er-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.745Z","lastModified":"2026-12-20T06:34:41.745Z","location":"http://127.0.0.1:38319/scim/v2/Users/a97ba7b4-ab13-406a-ae3b-9bb01e22dcbe"},"userName":"sp5mcwx2bq6er-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2bq6er","active":true,"emails":[{"value":"sp5mcwx2bq6er-ben@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AemployeeNumber%20eq%20%22sp5mcwx2bq6er-1%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyav79f","emails":[{"primary":true,"type":"work","value":"sp5mcwxyav79f-work@example.com"},{"type":"home","value":"sp5mcwxyav79f-home@example.com"}],"externalId":"sp5mcwxyav79f-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyav79f-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbb78c23-44b6-4465-927b-58214c4dbd26","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.162Z","lastModified":"2026-12-20T06:34:44.162Z","location":"http://127.0.0.1:38319/scim/v2/Users/dbb78c23-44b6-4465-927b-58214c4dbd26"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyav79f","active":true,"emails":[{"value":"sp5mcwxyav79f-work@example.com","type":"work","primary":true},{"value":"sp5mcwxyav79f-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/dbb78c23-44b6-4465-927b-58214c4dbd26
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dbb78c23-44b6-4465-927b-58214c4dbd26","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.162Z","lastModified":"2026-12-20T06:34:44.162Z","location":"http://127.0.0.1:38319/scim/v2/Users/dbb78c23-44b6-4465-927b-58214c4dbd26"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyav79f","active":true,"emails":[{"value":"sp5mcwxyav79f-work@example.com","type":"work","primary":true},{"value":"sp5mcwxyav79f-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyav79f-ada%40example.com%22%20and%20emails%20co%20%22sp5mcwxyav79f-home%40%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxqtr78z","emails":[{"primary":true,"type":"work","value":"sp5mcwxqtr78z-work@example.com"},{"type":"home","value":"sp5mcwxqtr78z-home@example.com"}],"externalId":"sp5mcwxqtr78z-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxqtr78z-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52adf148-c16d-4bda-969c-8f2113ccfa90","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.156Z","lastModified":"2026-12-20T06:34:44.156Z","location":"http://127.0.0.1:38319/scim/v2/Users/52adf148-c16d-4bda-969c-8f2113ccfa90"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqtr78z","active":true,"emails":[{"value":"sp5mcwxqtr78z-work@example.com","type":"work","primary":true},{"value":"sp5mcwxqtr78z-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/52adf148-c16d-4bda-969c-8f2113ccfa90
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52adf148-c16d-4bda-969c-8f2113ccfa90","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.156Z","lastModified":"2026-12-20T06:34:44.156Z","location":"http://127.0.0.1:38319/scim/v2/Users/52adf148-c16d-4bda-969c-8f2113ccfa90"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqtr78z","active":true,"emails":[{"value":"sp5mcwxqtr78z-work@example.com","type":"work","primary":true},{"value":"sp5mcwxqtr78z-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxqtr78z-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxqtr78z-work%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"52adf148-c16d-4bda-969c-8f2113ccfa90","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.156Z","lastModified":"2026-12-20T06:34:44.156Z","location":"http://127.0.0.1:38319/scim/v2/Users/52adf148-c16d-4bda-969c-8f2113ccfa90"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxqtr78z","active":true,"emails":[{"value":"sp5mcwxqtr78z-work@example.com","type":"work","primary":true},{"value":"sp5mcwxqtr78z-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Boss Quill sp5mcwxc6p9ig","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6p9ig-boss@example.com"}],"externalId":"sp5mcwxc6p9ig-boss-ext","name":{"familyName":"Quill","givenName":"Boss"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxc6p9ig-boss@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"68c25803-b211-48b6-9194-9d21ac442114","externalId":"sp5mcwxc6p9ig-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.667Z","lastModified":"2026-12-20T06:34:41.667Z","location":"http://127.0.0.1:38319/scim/v2/Users/68c25803-b211-48b6-9194-9d21ac442114"},"userName":"sp5mcwxc6p9ig-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-boss@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc6p9ig","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6p9ig-ada@example.com"}],"externalId":"sp5mcwxc6p9ig-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"68c25803-b211-48b6-9194-9d21ac442114"}},"userName":"sp5mcwxc6p9ig-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"88867ca3-ff90-4a45-8f31-9a0ecfbbd233","externalId":"sp5mcwxc6p9ig-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.747Z","lastModified":"2026-12-20T06:34:41.747Z","location":"http://127.0.0.1:38319/scim/v2/Users/88867ca3-ff90-4a45-8f31-9a0ecfbbd233"},"userName":"sp5mcwxc6p9ig-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"68c25803-b211-48b6-9194-9d21ac442114"}}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/88867ca3-ff90-4a45-8f31-9a0ecfbbd233
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"88867ca3-ff90-4a45-8f31-9a0ecfbbd233","externalId":"sp5mcwxc6p9ig-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.747Z","lastModified":"2026-12-20T06:34:41.747Z","location":"http://127.0.0.1:38319/scim/v2/Users/88867ca3-ff90-4a45-8f31-9a0ecfbbd233"},"userName":"sp5mcwxc6p9ig-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"68c25803-b211-48b6-9194-9d21ac442114"}}}'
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
      - rfc.filter.manager
    url: http://127.0.0.1:38319/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Amanager.value%20eq%20%2268c25803-b211-48b6-9194-9d21ac442114%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxgw9q3d","emails":[{"primary":true,"type":"work","value":"sp5mcwxgw9q3d-ada@example.com"}],"externalId":"sp5mcwxgw9q3d-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgw9q3d-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"75013b5d-7395-4bd3-b261-94a3cce00ced","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.394Z","lastModified":"2026-12-20T06:34:39.394Z","location":"http://127.0.0.1:38319/scim/v2/Users/75013b5d-7395-4bd3-b261-94a3cce00ced"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxgw9q3d","emails":[{"primary":true,"type":"work","value":"sp5mcwxgw9q3d-ben@example.com"}],"externalId":"sp5mcwxgw9q3d-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxgw9q3d-ben@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"67919dd9-bcd9-476b-894d-38931ef002de","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.448Z","lastModified":"2026-12-20T06:34:39.448Z","location":"http://127.0.0.1:38319/scim/v2/Users/67919dd9-bcd9-476b-894d-38931ef002de"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxgw9q3d","active":true,"emails":[{"value":"sp5mcwxgw9q3d-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"},{"value":"67919dd9-bcd9-476b-894d-38931ef002de"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64781b16-fd89-4cb0-9728-ad4433a4c6dd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.533Z","lastModified":"2026-12-20T06:34:39.533Z","location":"http://127.0.0.1:38319/scim/v2/Groups/64781b16-fd89-4cb0-9728-ad4433a4c6dd"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"},{"value":"67919dd9-bcd9-476b-894d-38931ef002de"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/64781b16-fd89-4cb0-9728-ad4433a4c6dd
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64781b16-fd89-4cb0-9728-ad4433a4c6dd","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.533Z","lastModified":"2026-12-20T06:34:39.533Z","location":"http://127.0.0.1:38319/scim/v2/Groups/64781b16-fd89-4cb0-9728-ad4433a4c6dd"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"},{"value":"67919dd9-bcd9-476b-894d-38931ef002de"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f576c641-42aa-4bed-b296-1f8a15281e93","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.623Z","lastModified":"2026-12-20T06:34:39.623Z","location":"http://127.0.0.1:38319/scim/v2/Groups/f576c641-42aa-4bed-b296-1f8a15281e93"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/f576c641-42aa-4bed-b296-1f8a15281e93
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"f576c641-42aa-4bed-b296-1f8a15281e93","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.623Z","lastModified":"2026-12-20T06:34:39.623Z","location":"http://127.0.0.1:38319/scim/v2/Groups/f576c641-42aa-4bed-b296-1f8a15281e93"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"75013b5d-7395-4bd3-b261-94a3cce00ced"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ae1e91e5-2eca-4f6c-8636-aa32dea6c0a6","meta":{"resourceType":"Group","created":"2026-12-20T06:34:39.782Z","lastModified":"2026-12-20T06:34:39.782Z","location":"http://127.0.0.1:38319/scim/v2/Groups/ae1e91e5-2eca-4f6c-8636-aa32dea6c0a6"},"displayName":"sp5mcwxgw9q3d-bare"}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=members.value%20eq%20%2267919dd9-bcd9-476b-894d-38931ef002de%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6sllq5","emails":[{"primary":true,"type":"work","value":"sp5mcwx6sllq5-ada@example.com"}],"externalId":"sp5mcwx6sllq5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6sllq5-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a39c9da1-ed47-4ffe-9ce1-f97c6620dacf","externalId":"sp5mcwx6sllq5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.146Z","lastModified":"2026-12-20T06:34:40.146Z","location":"http://127.0.0.1:38319/scim/v2/Users/a39c9da1-ed47-4ffe-9ce1-f97c6620dacf"},"userName":"sp5mcwx6sllq5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6sllq5","active":true,"emails":[{"value":"sp5mcwx6sllq5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx6sllq5","emails":[{"primary":true,"type":"work","value":"sp5mcwx6sllq5-ben@example.com"}],"externalId":"sp5mcwx6sllq5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6sllq5-ben@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c2a499e6-17f4-40ea-a779-3fea9c578105","externalId":"sp5mcwx6sllq5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.177Z","lastModified":"2026-12-20T06:34:40.177Z","location":"http://127.0.0.1:38319/scim/v2/Users/c2a499e6-17f4-40ea-a779-3fea9c578105"},"userName":"sp5mcwx6sllq5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx6sllq5","active":true,"emails":[{"value":"sp5mcwx6sllq5-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"a39c9da1-ed47-4ffe-9ce1-f97c6620dacf"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e728fef0-3f62-4384-bfc1-95118b25e683","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.238Z","lastModified":"2026-12-20T06:34:40.238Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e728fef0-3f62-4384-bfc1-95118b25e683"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"a39c9da1-ed47-4ffe-9ce1-f97c6620dacf"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/e728fef0-3f62-4384-bfc1-95118b25e683
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e728fef0-3f62-4384-bfc1-95118b25e683","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.238Z","lastModified":"2026-12-20T06:34:40.238Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e728fef0-3f62-4384-bfc1-95118b25e683"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"a39c9da1-ed47-4ffe-9ce1-f97c6620dacf"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=id%20eq%20%22e728fef0-3f62-4384-bfc1-95118b25e683%22%20and%20members%5Bvalue%20eq%20%22a39c9da1-ed47-4ffe-9ce1-f97c6620dacf%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e728fef0-3f62-4384-bfc1-95118b25e683","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.238Z","lastModified":"2026-12-20T06:34:40.238Z","location":"http://127.0.0.1:38319/scim/v2/Groups/e728fef0-3f62-4384-bfc1-95118b25e683"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"a39c9da1-ed47-4ffe-9ce1-f97c6620dacf"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=id%20eq%20%22e728fef0-3f62-4384-bfc1-95118b25e683%22%20and%20members%5Bvalue%20eq%20%22c2a499e6-17f4-40ea-a779-3fea9c578105%22%5D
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi410cp","emails":[{"primary":true,"type":"work","value":"sp5mcwxi410cp-ada@example.com"}],"externalId":"sp5mcwxi410cp-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi410cp-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1cdfd007-066e-4f94-90a0-7ab695fcf647","externalId":"sp5mcwxi410cp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.070Z","lastModified":"2026-12-20T06:34:40.070Z","location":"http://127.0.0.1:38319/scim/v2/Users/1cdfd007-066e-4f94-90a0-7ab695fcf647"},"userName":"sp5mcwxi410cp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi410cp","active":true,"emails":[{"value":"sp5mcwxi410cp-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp%40example.com%22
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05850f14-a7c3-4834-903a-e7f08ac5832c","externalId":"sp5mcwxi410cp-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.164Z","lastModified":"2026-12-20T06:34:40.164Z","location":"http://127.0.0.1:38319/scim/v2/Users/05850f14-a7c3-4834-903a-e7f08ac5832c"},"userName":"sp5mcwxi410cp-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-bare%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6c1fhf","emails":[{"primary":true,"type":"work","value":"sp5mcwx6c1fhf-work@example.com"},{"type":"home","value":"sp5mcwx6c1fhf-home@example.com"}],"externalId":"sp5mcwx6c1fhf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx6c1fhf-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66a9422e-7259-4929-b1de-e5d5973a9aaa","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.380Z","lastModified":"2026-12-20T06:34:39.380Z","location":"http://127.0.0.1:38319/scim/v2/Users/66a9422e-7259-4929-b1de-e5d5973a9aaa"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6c1fhf","active":true,"emails":[{"value":"sp5mcwx6c1fhf-work@example.com","type":"work","primary":true},{"value":"sp5mcwx6c1fhf-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/66a9422e-7259-4929-b1de-e5d5973a9aaa
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"66a9422e-7259-4929-b1de-e5d5973a9aaa","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.380Z","lastModified":"2026-12-20T06:34:39.380Z","location":"http://127.0.0.1:38319/scim/v2/Users/66a9422e-7259-4929-b1de-e5d5973a9aaa"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6c1fhf","active":true,"emails":[{"value":"sp5mcwx6c1fhf-work@example.com","type":"work","primary":true},{"value":"sp5mcwx6c1fhf-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb6e288f-5181-4381-880f-9d75660b7745","externalId":"sp5mcwx6c1fhf-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:39.458Z","lastModified":"2026-12-20T06:34:39.458Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb6e288f-5181-4381-880f-9d75660b7745"},"userName":"sp5mcwx6c1fhf-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=emails.value%20eq%20%22sp5mcwx6c1fhf-work%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtks7j0","emails":[{"primary":true,"type":"work","value":"sp5mcwxtks7j0-work@example.com"},{"type":"home","value":"sp5mcwxtks7j0-home@example.com"}],"externalId":"sp5mcwxtks7j0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtks7j0-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18a9e32f-a712-4e4b-b539-2dfe92534476","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.671Z","lastModified":"2026-12-20T06:34:41.671Z","location":"http://127.0.0.1:38319/scim/v2/Users/18a9e32f-a712-4e4b-b539-2dfe92534476"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtks7j0","active":true,"emails":[{"value":"sp5mcwxtks7j0-work@example.com","type":"work","primary":true},{"value":"sp5mcwxtks7j0-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/18a9e32f-a712-4e4b-b539-2dfe92534476
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18a9e32f-a712-4e4b-b539-2dfe92534476","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.671Z","lastModified":"2026-12-20T06:34:41.671Z","location":"http://127.0.0.1:38319/scim/v2/Users/18a9e32f-a712-4e4b-b539-2dfe92534476"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtks7j0","active":true,"emails":[{"value":"sp5mcwxtks7j0-work@example.com","type":"work","primary":true},{"value":"sp5mcwxtks7j0-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxtks7j0-ada%40example.com%22%20and%20emails.value%20co%20%22sp5mcwxtks7j0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18a9e32f-a712-4e4b-b539-2dfe92534476","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.671Z","lastModified":"2026-12-20T06:34:41.671Z","location":"http://127.0.0.1:38319/scim/v2/Users/18a9e32f-a712-4e4b-b539-2dfe92534476"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtks7j0","active":true,"emails":[{"value":"sp5mcwxtks7j0-work@example.com","type":"work","primary":true},{"value":"sp5mcwxtks7j0-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx6l54ok","emails":[{"primary":true,"type":"work","value":"sp5mcwx6l54ok-ada@example.com"}],"externalId":"sp5mcwx6l54ok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx6l54ok-1"},"userName":"sp5mcwx6l54ok-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"10aa8a3f-a1bc-417f-a466-41d71c646dfe","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.075Z","lastModified":"2026-12-20T06:34:40.075Z","location":"http://127.0.0.1:38319/scim/v2/Users/10aa8a3f-a1bc-417f-a466-41d71c646dfe"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6l54ok","active":true,"emails":[{"value":"sp5mcwx6l54ok-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx6l54ok-1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/10aa8a3f-a1bc-417f-a466-41d71c646dfe
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"10aa8a3f-a1bc-417f-a466-41d71c646dfe","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.075Z","lastModified":"2026-12-20T06:34:40.075Z","location":"http://127.0.0.1:38319/scim/v2/Users/10aa8a3f-a1bc-417f-a466-41d71c646dfe"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx6l54ok","active":true,"emails":[{"value":"sp5mcwx6l54ok-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"employeeNumber":"sp5mcwx6l54ok-1"}}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx6l54ok-ada%40example.com%22%20and%20schemas%20eq%20%22urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxde0i02","emails":[{"primary":true,"type":"work","value":"sp5mcwxde0i02-work@example.com"},{"type":"home","value":"sp5mcwxde0i02-home@example.com"}],"externalId":"sp5mcwxde0i02-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxde0i02-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19f008a0-13c0-4ccc-8758-c5bc74460105","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.168Z","lastModified":"2026-12-20T06:34:44.168Z","location":"http://127.0.0.1:38319/scim/v2/Users/19f008a0-13c0-4ccc-8758-c5bc74460105"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxde0i02","active":true,"emails":[{"value":"sp5mcwxde0i02-work@example.com","type":"work","primary":true},{"value":"sp5mcwxde0i02-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/19f008a0-13c0-4ccc-8758-c5bc74460105
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"19f008a0-13c0-4ccc-8758-c5bc74460105","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.168Z","lastModified":"2026-12-20T06:34:44.168Z","location":"http://127.0.0.1:38319/scim/v2/Users/19f008a0-13c0-4ccc-8758-c5bc74460105"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxde0i02","active":true,"emails":[{"value":"sp5mcwxde0i02-work@example.com","type":"work","primary":true},{"value":"sp5mcwxde0i02-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxde0i02-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-work%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-home%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbk54yv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbk54yv-ada@example.com"}],"externalId":"sp5mcwxbk54yv-ada-ext","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbk54yv-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33869ab7-053d-4dd8-90c4-376e3ee17207","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.069Z","lastModified":"2026-12-20T06:34:40.069Z","location":"http://127.0.0.1:38319/scim/v2/Users/33869ab7-053d-4dd8-90c4-376e3ee17207"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
      Quill sp5mcwxbk54yv","active":true,"emails":[{"value":"sp5mcwxbk54yv-ada@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/33869ab7-053d-4dd8-90c4-376e3ee17207
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"33869ab7-053d-4dd8-90c4-376e3ee17207","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.069Z","lastModified":"2026-12-20T06:34:40.069Z","location":"http://127.0.0.1:38319/scim/v2/Users/33869ab7-053d-4dd8-90c4-376e3ee17207"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
      Quill sp5mcwxbk54yv","active":true,"emails":[{"value":"sp5mcwxbk54yv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Bare Quill sp5mcwxbk54yv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbk54yv-bare@example.com"}],"externalId":"sp5mcwxbk54yv-bare-ext","schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbk54yv-bare@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64ef394c-e6ff-43f6-a513-7642cda68550","externalId":"sp5mcwxbk54yv-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.162Z","lastModified":"2026-12-20T06:34:40.162Z","location":"http://127.0.0.1:38319/scim/v2/Users/64ef394c-e6ff-43f6-a513-7642cda68550"},"userName":"sp5mcwxbk54yv-bare@example.com","displayName":"Bare
      Quill sp5mcwxbk54yv","active":true,"emails":[{"value":"sp5mcwxbk54yv-bare@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=name.familyName%20eq%20%22sp5mcwxbk54yv-family%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxnzn3el","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzn3el-ada@example.com"}],"externalId":"sp5mcwxnzn3el-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzn3el-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1ddb1e4-c63a-4841-a954-018e12c65941","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.143Z","lastModified":"2026-12-20T06:34:40.143Z","location":"http://127.0.0.1:38319/scim/v2/Users/c1ddb1e4-c63a-4841-a954-018e12c65941"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnzn3el","active":true,"emails":[{"value":"sp5mcwxnzn3el-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxnzn3el","emails":[{"primary":true,"type":"work","value":"sp5mcwxnzn3el-ben@example.com"}],"externalId":"sp5mcwxnzn3el-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxnzn3el-ben@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8900cbb6-b73b-4ad2-a7a3-158af23feda9","externalId":"sp5mcwxnzn3el-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.174Z","lastModified":"2026-12-20T06:34:40.174Z","location":"http://127.0.0.1:38319/scim/v2/Users/8900cbb6-b73b-4ad2-a7a3-158af23feda9"},"userName":"sp5mcwxnzn3el-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxnzn3el","active":true,"emails":[{"value":"sp5mcwxnzn3el-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"c1ddb1e4-c63a-4841-a954-018e12c65941"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"96ba4e86-8054-49ee-b37c-889c94360469","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.236Z","lastModified":"2026-12-20T06:34:40.236Z","location":"http://127.0.0.1:38319/scim/v2/Groups/96ba4e86-8054-49ee-b37c-889c94360469"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"c1ddb1e4-c63a-4841-a954-018e12c65941"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Groups/96ba4e86-8054-49ee-b37c-889c94360469
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"96ba4e86-8054-49ee-b37c-889c94360469","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.236Z","lastModified":"2026-12-20T06:34:40.236Z","location":"http://127.0.0.1:38319/scim/v2/Groups/96ba4e86-8054-49ee-b37c-889c94360469"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"c1ddb1e4-c63a-4841-a954-018e12c65941"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/c1ddb1e4-c63a-4841-a954-018e12c65941
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1ddb1e4-c63a-4841-a954-018e12c65941","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.143Z","lastModified":"2026-12-20T06:34:40.143Z","location":"http://127.0.0.1:38319/scim/v2/Users/c1ddb1e4-c63a-4841-a954-018e12c65941"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxnzn3el","active":true,"emails":[{"value":"sp5mcwxnzn3el-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx8ivkij","emails":[{"primary":true,"type":"work","value":"sp5mcwx8ivkij-work@example.com"},{"type":"home","value":"sp5mcwx8ivkij-home@example.com"}],"externalId":"sp5mcwx8ivkij-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx8ivkij-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb27bffb-2269-4b97-a3c1-c84e8f93c530","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.567Z","lastModified":"2026-12-20T06:34:40.567Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb27bffb-2269-4b97-a3c1-c84e8f93c530"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8ivkij","active":true,"emails":[{"value":"sp5mcwx8ivkij-work@example.com","type":"work","primary":true},{"value":"sp5mcwx8ivkij-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/bb27bffb-2269-4b97-a3c1-c84e8f93c530
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb27bffb-2269-4b97-a3c1-c84e8f93c530","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.567Z","lastModified":"2026-12-20T06:34:40.567Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb27bffb-2269-4b97-a3c1-c84e8f93c530"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8ivkij","active":true,"emails":[{"value":"sp5mcwx8ivkij-work@example.com","type":"work","primary":true},{"value":"sp5mcwx8ivkij-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb27bffb-2269-4b97-a3c1-c84e8f93c530","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.567Z","lastModified":"2026-12-20T06:34:40.567Z","location":"http://127.0.0.1:38319/scim/v2/Users/bb27bffb-2269-4b97-a3c1-c84e8f93c530"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx8ivkij","active":true,"emails":[{"value":"sp5mcwx8ivkij-work@example.com","type":"work","primary":true},{"value":"sp5mcwx8ivkij-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-nobody%40example.com%22%5D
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkxr1r6","emails":[{"primary":true,"type":"work","value":"sp5mcwxkxr1r6-work@example.com"},{"type":"home","value":"sp5mcwxkxr1r6-home@example.com"}],"externalId":"sp5mcwxkxr1r6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkxr1r6-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"156e39ff-0460-4254-95a8-efbe2647509c","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.134Z","lastModified":"2026-12-20T06:34:40.134Z","location":"http://127.0.0.1:38319/scim/v2/Users/156e39ff-0460-4254-95a8-efbe2647509c"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkxr1r6","active":true,"emails":[{"value":"sp5mcwxkxr1r6-work@example.com","type":"work","primary":true},{"value":"sp5mcwxkxr1r6-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/156e39ff-0460-4254-95a8-efbe2647509c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"156e39ff-0460-4254-95a8-efbe2647509c","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.134Z","lastModified":"2026-12-20T06:34:40.134Z","location":"http://127.0.0.1:38319/scim/v2/Users/156e39ff-0460-4254-95a8-efbe2647509c"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkxr1r6","active":true,"emails":[{"value":"sp5mcwxkxr1r6-work@example.com","type":"work","primary":true},{"value":"sp5mcwxkxr1r6-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Bvalue%20eq%20%22sp5mcwxkxr1r6-nobody%40example.com%22%20or%20value%20eq%20%22sp5mcwxkxr1r6-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"156e39ff-0460-4254-95a8-efbe2647509c","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.134Z","lastModified":"2026-12-20T06:34:40.134Z","location":"http://127.0.0.1:38319/scim/v2/Users/156e39ff-0460-4254-95a8-efbe2647509c"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkxr1r6","active":true,"emails":[{"value":"sp5mcwxkxr1r6-work@example.com","type":"work","primary":true},{"value":"sp5mcwxkxr1r6-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%5D%20and%20emails%5Btype%20eq%20%22other%22%5D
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx5hclsq","emails":[{"primary":true,"type":"work","value":"sp5mcwx5hclsq-work@example.com"},{"type":"home","value":"sp5mcwx5hclsq-home@example.com"}],"externalId":"sp5mcwx5hclsq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx5hclsq-ada@example.com"}'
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
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"182de843-7201-471c-bc17-04cf5ef59143","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.167Z","lastModified":"2026-12-20T06:34:44.167Z","location":"http://127.0.0.1:38319/scim/v2/Users/182de843-7201-471c-bc17-04cf5ef59143"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5hclsq","active":true,"emails":[{"value":"sp5mcwx5hclsq-work@example.com","type":"work","primary":true},{"value":"sp5mcwx5hclsq-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users/182de843-7201-471c-bc17-04cf5ef59143
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"182de843-7201-471c-bc17-04cf5ef59143","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.167Z","lastModified":"2026-12-20T06:34:44.167Z","location":"http://127.0.0.1:38319/scim/v2/Users/182de843-7201-471c-bc17-04cf5ef59143"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx5hclsq","active":true,"emails":[{"value":"sp5mcwx5hclsq-work@example.com","type":"work","primary":true},{"value":"sp5mcwx5hclsq-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5hclsq-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22work%22%20and%20value%20eq%20%22sp5mcwx5hclsq-home%40example.com%22%5D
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
