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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"450fbc2e-108a-418a-b4db-cf537c4a2f4f","externalId":"sp5mcwxbk6lbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.209Z","lastModified":"2026-12-20T06:50:36.209Z","location":"http://127.0.0.1:37045/scim/v2/Users/450fbc2e-108a-418a-b4db-cf537c4a2f4f"},"userName":"sp5mcwxbk6lbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fc334bfb-557f-4305-9ed7-77e05b4fe3b8","externalId":"sp5mcwxbk6lbh-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.217Z","lastModified":"2026-12-20T06:50:36.217Z","location":"http://127.0.0.1:37045/scim/v2/Users/fc334bfb-557f-4305-9ed7-77e05b4fe3b8"},"userName":"sp5mcwxbk6lbh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3AuserName%20eq%20%22sp5mcwxbk6lbh-ada%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"26b236a4-38f1-4c01-bab2-6b2d727e9366","externalId":"sp5mcwxetuise-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.960Z","lastModified":"2026-12-20T06:50:34.960Z","location":"http://127.0.0.1:37045/scim/v2/Users/26b236a4-38f1-4c01-bab2-6b2d727e9366"},"userName":"sp5mcwxetuise-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxetuise-ops","members":[{"value":"26b236a4-38f1-4c01-bab2-6b2d727e9366"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e8626dd0-c91b-499f-8985-b566040ef639","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.010Z","lastModified":"2026-12-20T06:50:35.010Z","location":"http://127.0.0.1:37045/scim/v2/Groups/e8626dd0-c91b-499f-8985-b566040ef639"},"displayName":"sp5mcwxetuise-ops","members":[{"value":"26b236a4-38f1-4c01-bab2-6b2d727e9366"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"398d4a13-7781-488c-9bca-d62746b41856","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.524Z","lastModified":"2026-12-20T06:50:35.524Z","location":"http://127.0.0.1:37045/scim/v2/Users/398d4a13-7781-488c-9bca-d62746b41856"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/398d4a13-7781-488c-9bca-d62746b41856
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"398d4a13-7781-488c-9bca-d62746b41856","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.524Z","lastModified":"2026-12-20T06:50:35.524Z","location":"http://127.0.0.1:37045/scim/v2/Users/398d4a13-7781-488c-9bca-d62746b41856"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78f1c364-8e97-4d24-86ec-fd7656efb8cc","externalId":"sp5mcwx2bq6er-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.577Z","lastModified":"2026-12-20T06:50:35.577Z","location":"http://127.0.0.1:37045/scim/v2/Users/78f1c364-8e97-4d24-86ec-fd7656efb8cc"},"userName":"sp5mcwx2bq6er-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AemployeeNumber%20eq%20%22sp5mcwx2bq6er-1%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e2c9676-2204-4dd4-9363-d0913126cea3","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.250Z","lastModified":"2026-12-20T06:50:36.250Z","location":"http://127.0.0.1:37045/scim/v2/Users/9e2c9676-2204-4dd4-9363-d0913126cea3"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/9e2c9676-2204-4dd4-9363-d0913126cea3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9e2c9676-2204-4dd4-9363-d0913126cea3","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.250Z","lastModified":"2026-12-20T06:50:36.250Z","location":"http://127.0.0.1:37045/scim/v2/Users/9e2c9676-2204-4dd4-9363-d0913126cea3"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyav79f-ada%40example.com%22%20and%20emails%20co%20%22sp5mcwxyav79f-home%40%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c46410ed-e7d9-483d-9029-1bc345ab1cb0","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.215Z","lastModified":"2026-12-20T06:50:36.215Z","location":"http://127.0.0.1:37045/scim/v2/Users/c46410ed-e7d9-483d-9029-1bc345ab1cb0"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/c46410ed-e7d9-483d-9029-1bc345ab1cb0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c46410ed-e7d9-483d-9029-1bc345ab1cb0","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.215Z","lastModified":"2026-12-20T06:50:36.215Z","location":"http://127.0.0.1:37045/scim/v2/Users/c46410ed-e7d9-483d-9029-1bc345ab1cb0"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxqtr78z-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxqtr78z-work%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c46410ed-e7d9-483d-9029-1bc345ab1cb0","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.215Z","lastModified":"2026-12-20T06:50:36.215Z","location":"http://127.0.0.1:37045/scim/v2/Users/c46410ed-e7d9-483d-9029-1bc345ab1cb0"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a156727e-5a22-4c91-a7f2-e956b3012845","externalId":"sp5mcwxc6p9ig-boss-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.525Z","lastModified":"2026-12-20T06:50:35.525Z","location":"http://127.0.0.1:37045/scim/v2/Users/a156727e-5a22-4c91-a7f2-e956b3012845"},"userName":"sp5mcwxc6p9ig-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc6p9ig","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6p9ig-ada@example.com"}],"externalId":"sp5mcwxc6p9ig-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"a156727e-5a22-4c91-a7f2-e956b3012845"}},"userName":"sp5mcwxc6p9ig-ada@example.com"}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d03a9daf-e531-48df-a960-1c02fc330f83","externalId":"sp5mcwxc6p9ig-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.589Z","lastModified":"2026-12-20T06:50:35.589Z","location":"http://127.0.0.1:37045/scim/v2/Users/d03a9daf-e531-48df-a960-1c02fc330f83"},"userName":"sp5mcwxc6p9ig-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"a156727e-5a22-4c91-a7f2-e956b3012845"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/d03a9daf-e531-48df-a960-1c02fc330f83
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d03a9daf-e531-48df-a960-1c02fc330f83","externalId":"sp5mcwxc6p9ig-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.589Z","lastModified":"2026-12-20T06:50:35.589Z","location":"http://127.0.0.1:37045/scim/v2/Users/d03a9daf-e531-48df-a960-1c02fc330f83"},"userName":"sp5mcwxc6p9ig-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"a156727e-5a22-4c91-a7f2-e956b3012845"}}}'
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Amanager.value%20eq%20%22a156727e-5a22-4c91-a7f2-e956b3012845%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb843e03-be77-4614-a5ae-42686e9aaf8e","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.531Z","lastModified":"2026-12-20T06:50:34.531Z","location":"http://127.0.0.1:37045/scim/v2/Users/bb843e03-be77-4614-a5ae-42686e9aaf8e"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a5af0b41-772c-4479-94f5-80868ffebcdb","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.556Z","lastModified":"2026-12-20T06:50:34.556Z","location":"http://127.0.0.1:37045/scim/v2/Users/a5af0b41-772c-4479-94f5-80868ffebcdb"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"},{"value":"a5af0b41-772c-4479-94f5-80868ffebcdb"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"998cd322-17f9-4eac-bbf4-dd6abcf53a2d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Groups/998cd322-17f9-4eac-bbf4-dd6abcf53a2d"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"},{"value":"a5af0b41-772c-4479-94f5-80868ffebcdb"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/998cd322-17f9-4eac-bbf4-dd6abcf53a2d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"998cd322-17f9-4eac-bbf4-dd6abcf53a2d","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.612Z","lastModified":"2026-12-20T06:50:34.612Z","location":"http://127.0.0.1:37045/scim/v2/Groups/998cd322-17f9-4eac-bbf4-dd6abcf53a2d"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"},{"value":"a5af0b41-772c-4479-94f5-80868ffebcdb"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7754cc50-cf6f-4926-8ddd-6b07275f0919","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.658Z","lastModified":"2026-12-20T06:50:34.658Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7754cc50-cf6f-4926-8ddd-6b07275f0919"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/7754cc50-cf6f-4926-8ddd-6b07275f0919
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"7754cc50-cf6f-4926-8ddd-6b07275f0919","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.658Z","lastModified":"2026-12-20T06:50:34.658Z","location":"http://127.0.0.1:37045/scim/v2/Groups/7754cc50-cf6f-4926-8ddd-6b07275f0919"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"bb843e03-be77-4614-a5ae-42686e9aaf8e"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"65cef0a6-29f5-48e5-8022-25389a4592cc","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.713Z","lastModified":"2026-12-20T06:50:34.713Z","location":"http://127.0.0.1:37045/scim/v2/Groups/65cef0a6-29f5-48e5-8022-25389a4592cc"},"displayName":"sp5mcwxgw9q3d-bare"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=members.value%20eq%20%22a5af0b41-772c-4479-94f5-80868ffebcdb%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3171646b-ac11-40cb-a4d2-fc000ed3f7f9","externalId":"sp5mcwx6sllq5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.965Z","lastModified":"2026-12-20T06:50:34.965Z","location":"http://127.0.0.1:37045/scim/v2/Users/3171646b-ac11-40cb-a4d2-fc000ed3f7f9"},"userName":"sp5mcwx6sllq5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1580f0b7-794f-43db-984c-ce95e1c6992e","externalId":"sp5mcwx6sllq5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.988Z","lastModified":"2026-12-20T06:50:34.988Z","location":"http://127.0.0.1:37045/scim/v2/Users/1580f0b7-794f-43db-984c-ce95e1c6992e"},"userName":"sp5mcwx6sllq5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"3171646b-ac11-40cb-a4d2-fc000ed3f7f9"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fc84c0aa-81f0-4ca1-8162-079e9df2d10c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.016Z","lastModified":"2026-12-20T06:50:35.016Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fc84c0aa-81f0-4ca1-8162-079e9df2d10c"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"3171646b-ac11-40cb-a4d2-fc000ed3f7f9"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/fc84c0aa-81f0-4ca1-8162-079e9df2d10c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fc84c0aa-81f0-4ca1-8162-079e9df2d10c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.016Z","lastModified":"2026-12-20T06:50:35.016Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fc84c0aa-81f0-4ca1-8162-079e9df2d10c"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"3171646b-ac11-40cb-a4d2-fc000ed3f7f9"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=id%20eq%20%22fc84c0aa-81f0-4ca1-8162-079e9df2d10c%22%20and%20members%5Bvalue%20eq%20%223171646b-ac11-40cb-a4d2-fc000ed3f7f9%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"fc84c0aa-81f0-4ca1-8162-079e9df2d10c","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.016Z","lastModified":"2026-12-20T06:50:35.016Z","location":"http://127.0.0.1:37045/scim/v2/Groups/fc84c0aa-81f0-4ca1-8162-079e9df2d10c"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"3171646b-ac11-40cb-a4d2-fc000ed3f7f9"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=id%20eq%20%22fc84c0aa-81f0-4ca1-8162-079e9df2d10c%22%20and%20members%5Bvalue%20eq%20%221580f0b7-794f-43db-984c-ce95e1c6992e%22%5D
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"31bd93fb-75b4-4757-a1e6-78331e71fa34","externalId":"sp5mcwxi410cp-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.945Z","lastModified":"2026-12-20T06:50:34.945Z","location":"http://127.0.0.1:37045/scim/v2/Users/31bd93fb-75b4-4757-a1e6-78331e71fa34"},"userName":"sp5mcwxi410cp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aaead0c6-0837-47fd-b39c-6a7d326ec765","externalId":"sp5mcwxi410cp-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.969Z","lastModified":"2026-12-20T06:50:34.969Z","location":"http://127.0.0.1:37045/scim/v2/Users/aaead0c6-0837-47fd-b39c-6a7d326ec765"},"userName":"sp5mcwxi410cp-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-bare%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7baca75-46e7-4ff7-8512-e7f333c6a079","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.530Z","lastModified":"2026-12-20T06:50:34.530Z","location":"http://127.0.0.1:37045/scim/v2/Users/f7baca75-46e7-4ff7-8512-e7f333c6a079"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/f7baca75-46e7-4ff7-8512-e7f333c6a079
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f7baca75-46e7-4ff7-8512-e7f333c6a079","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.530Z","lastModified":"2026-12-20T06:50:34.530Z","location":"http://127.0.0.1:37045/scim/v2/Users/f7baca75-46e7-4ff7-8512-e7f333c6a079"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e7847ffb-2b2e-4f6c-8181-4e85e09165c3","externalId":"sp5mcwx6c1fhf-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.571Z","lastModified":"2026-12-20T06:50:34.571Z","location":"http://127.0.0.1:37045/scim/v2/Users/e7847ffb-2b2e-4f6c-8181-4e85e09165c3"},"userName":"sp5mcwx6c1fhf-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=emails.value%20eq%20%22sp5mcwx6c1fhf-work%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3048da48-fb33-45c2-a238-e5c195b961a0","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.503Z","lastModified":"2026-12-20T06:50:35.503Z","location":"http://127.0.0.1:37045/scim/v2/Users/3048da48-fb33-45c2-a238-e5c195b961a0"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/3048da48-fb33-45c2-a238-e5c195b961a0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3048da48-fb33-45c2-a238-e5c195b961a0","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.503Z","lastModified":"2026-12-20T06:50:35.503Z","location":"http://127.0.0.1:37045/scim/v2/Users/3048da48-fb33-45c2-a238-e5c195b961a0"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxtks7j0-ada%40example.com%22%20and%20emails.value%20co%20%22sp5mcwxtks7j0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3048da48-fb33-45c2-a238-e5c195b961a0","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.503Z","lastModified":"2026-12-20T06:50:35.503Z","location":"http://127.0.0.1:37045/scim/v2/Users/3048da48-fb33-45c2-a238-e5c195b961a0"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6f844535-b8c9-4018-815a-25896817d436","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.949Z","lastModified":"2026-12-20T06:50:34.949Z","location":"http://127.0.0.1:37045/scim/v2/Users/6f844535-b8c9-4018-815a-25896817d436"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/6f844535-b8c9-4018-815a-25896817d436
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"6f844535-b8c9-4018-815a-25896817d436","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.949Z","lastModified":"2026-12-20T06:50:34.949Z","location":"http://127.0.0.1:37045/scim/v2/Users/6f844535-b8c9-4018-815a-25896817d436"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx6l54ok-ada%40example.com%22%20and%20schemas%20eq%20%22urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f7d041b-325c-4208-95d2-d56b31d382ce","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.252Z","lastModified":"2026-12-20T06:50:36.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/1f7d041b-325c-4208-95d2-d56b31d382ce"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/1f7d041b-325c-4208-95d2-d56b31d382ce
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f7d041b-325c-4208-95d2-d56b31d382ce","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.252Z","lastModified":"2026-12-20T06:50:36.252Z","location":"http://127.0.0.1:37045/scim/v2/Users/1f7d041b-325c-4208-95d2-d56b31d382ce"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxde0i02-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-work%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-home%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fcbe30f-dac6-4053-8641-6d0e2be0bed8","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.931Z","lastModified":"2026-12-20T06:50:34.931Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fcbe30f-dac6-4053-8641-6d0e2be0bed8"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/7fcbe30f-dac6-4053-8641-6d0e2be0bed8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7fcbe30f-dac6-4053-8641-6d0e2be0bed8","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.931Z","lastModified":"2026-12-20T06:50:34.931Z","location":"http://127.0.0.1:37045/scim/v2/Users/7fcbe30f-dac6-4053-8641-6d0e2be0bed8"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2bd8a316-ec46-49d5-a0e2-d047df8623a8","externalId":"sp5mcwxbk54yv-bare-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.970Z","lastModified":"2026-12-20T06:50:34.970Z","location":"http://127.0.0.1:37045/scim/v2/Users/2bd8a316-ec46-49d5-a0e2-d047df8623a8"},"userName":"sp5mcwxbk54yv-bare@example.com","displayName":"Bare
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=name.familyName%20eq%20%22sp5mcwxbk54yv-family%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b214a93-b9a4-47fb-b72c-b907526834a6","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.963Z","lastModified":"2026-12-20T06:50:34.963Z","location":"http://127.0.0.1:37045/scim/v2/Users/7b214a93-b9a4-47fb-b72c-b907526834a6"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"11bd61e3-83ea-4bb6-b0c4-9ca6212f2b51","externalId":"sp5mcwxnzn3el-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.980Z","lastModified":"2026-12-20T06:50:34.980Z","location":"http://127.0.0.1:37045/scim/v2/Users/11bd61e3-83ea-4bb6-b0c4-9ca6212f2b51"},"userName":"sp5mcwxnzn3el-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"7b214a93-b9a4-47fb-b72c-b907526834a6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"acd125ad-b665-4249-a7e7-df7114f886a2","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.021Z","lastModified":"2026-12-20T06:50:35.021Z","location":"http://127.0.0.1:37045/scim/v2/Groups/acd125ad-b665-4249-a7e7-df7114f886a2"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"7b214a93-b9a4-47fb-b72c-b907526834a6"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/acd125ad-b665-4249-a7e7-df7114f886a2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"acd125ad-b665-4249-a7e7-df7114f886a2","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.021Z","lastModified":"2026-12-20T06:50:35.021Z","location":"http://127.0.0.1:37045/scim/v2/Groups/acd125ad-b665-4249-a7e7-df7114f886a2"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"7b214a93-b9a4-47fb-b72c-b907526834a6"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Users/7b214a93-b9a4-47fb-b72c-b907526834a6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b214a93-b9a4-47fb-b72c-b907526834a6","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.963Z","lastModified":"2026-12-20T06:50:34.963Z","location":"http://127.0.0.1:37045/scim/v2/Users/7b214a93-b9a4-47fb-b72c-b907526834a6"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e04d87e-92dc-40e1-aec3-19bac47fb2cc","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.209Z","lastModified":"2026-12-20T06:50:35.209Z","location":"http://127.0.0.1:37045/scim/v2/Users/1e04d87e-92dc-40e1-aec3-19bac47fb2cc"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/1e04d87e-92dc-40e1-aec3-19bac47fb2cc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e04d87e-92dc-40e1-aec3-19bac47fb2cc","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.209Z","lastModified":"2026-12-20T06:50:35.209Z","location":"http://127.0.0.1:37045/scim/v2/Users/1e04d87e-92dc-40e1-aec3-19bac47fb2cc"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e04d87e-92dc-40e1-aec3-19bac47fb2cc","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.209Z","lastModified":"2026-12-20T06:50:35.209Z","location":"http://127.0.0.1:37045/scim/v2/Users/1e04d87e-92dc-40e1-aec3-19bac47fb2cc"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-nobody%40example.com%22%5D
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"464befb6-7b01-472f-af75-7144d8fd3388","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.950Z","lastModified":"2026-12-20T06:50:34.950Z","location":"http://127.0.0.1:37045/scim/v2/Users/464befb6-7b01-472f-af75-7144d8fd3388"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/464befb6-7b01-472f-af75-7144d8fd3388
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"464befb6-7b01-472f-af75-7144d8fd3388","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.950Z","lastModified":"2026-12-20T06:50:34.950Z","location":"http://127.0.0.1:37045/scim/v2/Users/464befb6-7b01-472f-af75-7144d8fd3388"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Bvalue%20eq%20%22sp5mcwxkxr1r6-nobody%40example.com%22%20or%20value%20eq%20%22sp5mcwxkxr1r6-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"464befb6-7b01-472f-af75-7144d8fd3388","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.950Z","lastModified":"2026-12-20T06:50:34.950Z","location":"http://127.0.0.1:37045/scim/v2/Users/464befb6-7b01-472f-af75-7144d8fd3388"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%5D%20and%20emails%5Btype%20eq%20%22other%22%5D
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa90d25c-b813-45b8-aba3-82ad46313f84","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.251Z","lastModified":"2026-12-20T06:50:36.251Z","location":"http://127.0.0.1:37045/scim/v2/Users/aa90d25c-b813-45b8-aba3-82ad46313f84"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/aa90d25c-b813-45b8-aba3-82ad46313f84
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa90d25c-b813-45b8-aba3-82ad46313f84","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.251Z","lastModified":"2026-12-20T06:50:36.251Z","location":"http://127.0.0.1:37045/scim/v2/Users/aa90d25c-b813-45b8-aba3-82ad46313f84"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5hclsq-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22work%22%20and%20value%20eq%20%22sp5mcwx5hclsq-home%40example.com%22%5D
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
