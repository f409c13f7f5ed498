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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4da88ee9-46f3-4df2-bb61-108129086f68","externalId":"sp5mcwxbk6lbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.520Z","lastModified":"2026-12-24T20:43:40.520Z","location":"http://127.0.0.1:37625/scim/v2/Users/4da88ee9-46f3-4df2-bb61-108129086f68"},"userName":"sp5mcwxbk6lbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6248542-8fb9-478d-91a8-8a5f89113450","externalId":"sp5mcwxbk6lbh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.524Z","lastModified":"2026-12-24T20:43:40.524Z","location":"http://127.0.0.1:37625/scim/v2/Users/d6248542-8fb9-478d-91a8-8a5f89113450"},"userName":"sp5mcwxbk6lbh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Acore%3A2.0%3AUser%3AuserName%20eq%20%22sp5mcwxbk6lbh-ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/4da88ee9-46f3-4df2-bb61-108129086f68
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4da88ee9-46f3-4df2-bb61-108129086f68","externalId":"sp5mcwxbk6lbh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.520Z","lastModified":"2026-12-24T20:43:40.520Z","location":"http://127.0.0.1:37625/scim/v2/Users/4da88ee9-46f3-4df2-bb61-108129086f68"},"userName":"sp5mcwxbk6lbh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da578ce8-12ce-476f-98c0-c6d469d62ef4","externalId":"sp5mcwxetuise-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.748Z","lastModified":"2026-12-24T20:43:36.748Z","location":"http://127.0.0.1:37625/scim/v2/Users/da578ce8-12ce-476f-98c0-c6d469d62ef4"},"userName":"sp5mcwxetuise-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    body: '{"displayName":"sp5mcwxetuise-ops","members":[{"value":"da578ce8-12ce-476f-98c0-c6d469d62ef4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"576ba4c6-d688-4714-ab29-9c33d77cec1b","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.756Z","lastModified":"2026-12-24T20:43:36.756Z","location":"http://127.0.0.1:37625/scim/v2/Groups/576ba4c6-d688-4714-ab29-9c33d77cec1b"},"displayName":"sp5mcwxetuise-ops","members":[{"value":"da578ce8-12ce-476f-98c0-c6d469d62ef4"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"95ea7834-8def-4e81-bea4-080ecef98c79","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.103Z","lastModified":"2026-12-24T20:43:34.103Z","location":"http://127.0.0.1:37625/scim/v2/Users/95ea7834-8def-4e81-bea4-080ecef98c79"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2e05f483-4317-4c6d-ae26-62291fbfa192","externalId":"sp5mcwx2bq6er-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.105Z","lastModified":"2026-12-24T20:43:34.105Z","location":"http://127.0.0.1:37625/scim/v2/Users/2e05f483-4317-4c6d-ae26-62291fbfa192"},"userName":"sp5mcwx2bq6er-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3AemployeeNumber%20eq%20%22sp5mcwx2bq6er-1%22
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
    url: http://127.0.0.1:37625/scim/v2/Users/95ea7834-8def-4e81-bea4-080ecef98c79
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"95ea7834-8def-4e81-bea4-080ecef98c79","externalId":"sp5mcwx2bq6er-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:34.103Z","lastModified":"2026-12-24T20:43:34.103Z","location":"http://127.0.0.1:37625/scim/v2/Users/95ea7834-8def-4e81-bea4-080ecef98c79"},"userName":"sp5mcwx2bq6er-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"138c1a0c-8a8b-4d6a-892f-acef9c5ef96a","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.550Z","lastModified":"2026-12-24T20:43:40.550Z","location":"http://127.0.0.1:37625/scim/v2/Users/138c1a0c-8a8b-4d6a-892f-acef9c5ef96a"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/138c1a0c-8a8b-4d6a-892f-acef9c5ef96a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"138c1a0c-8a8b-4d6a-892f-acef9c5ef96a","externalId":"sp5mcwxyav79f-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.550Z","lastModified":"2026-12-24T20:43:40.550Z","location":"http://127.0.0.1:37625/scim/v2/Users/138c1a0c-8a8b-4d6a-892f-acef9c5ef96a"},"userName":"sp5mcwxyav79f-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxyav79f-ada%40example.com%22%20and%20emails%20co%20%22sp5mcwxyav79f-home%40%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee5a2070-f696-40d3-b936-5657e158da30","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.405Z","lastModified":"2026-12-24T20:43:38.405Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee5a2070-f696-40d3-b936-5657e158da30"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/ee5a2070-f696-40d3-b936-5657e158da30
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee5a2070-f696-40d3-b936-5657e158da30","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.405Z","lastModified":"2026-12-24T20:43:38.405Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee5a2070-f696-40d3-b936-5657e158da30"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxqtr78z-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxqtr78z-ada.mail%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ee5a2070-f696-40d3-b936-5657e158da30","externalId":"sp5mcwxqtr78z-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.405Z","lastModified":"2026-12-24T20:43:38.405Z","location":"http://127.0.0.1:37625/scim/v2/Users/ee5a2070-f696-40d3-b936-5657e158da30"},"userName":"sp5mcwxqtr78z-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8b3d8a7f-9303-41a0-9998-7ae7c258fa5b","externalId":"sp5mcwxc6p9ig-boss-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.373Z","lastModified":"2026-12-24T20:43:38.373Z","location":"http://127.0.0.1:37625/scim/v2/Users/8b3d8a7f-9303-41a0-9998-7ae7c258fa5b"},"userName":"sp5mcwxc6p9ig-boss@example.com","name":{"familyName":"Quill","givenName":"Boss"},"displayName":"Boss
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxc6p9ig","emails":[{"primary":true,"type":"work","value":"sp5mcwxc6p9ig-ada.mail@example.com"}],"externalId":"sp5mcwxc6p9ig-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"8b3d8a7f-9303-41a0-9998-7ae7c258fa5b"}},"userName":"sp5mcwxc6p9ig-ada@example.com"}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"66dc8624-f566-4f58-9474-ca39348c93cf","externalId":"sp5mcwxc6p9ig-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.377Z","lastModified":"2026-12-24T20:43:38.377Z","location":"http://127.0.0.1:37625/scim/v2/Users/66dc8624-f566-4f58-9474-ca39348c93cf"},"userName":"sp5mcwxc6p9ig-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxc6p9ig","active":true,"emails":[{"value":"sp5mcwxc6p9ig-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"manager":{"value":"8b3d8a7f-9303-41a0-9998-7ae7c258fa5b"}}}'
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%3Amanager.value%20eq%20%228b3d8a7f-9303-41a0-9998-7ae7c258fa5b%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5d2d6135-c5f8-41bc-a808-c4e63e83b435","externalId":"sp5mcwxgw9q3d-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.745Z","lastModified":"2026-12-24T20:43:35.745Z","location":"http://127.0.0.1:37625/scim/v2/Users/5d2d6135-c5f8-41bc-a808-c4e63e83b435"},"userName":"sp5mcwxgw9q3d-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"59a8d944-57e5-44d4-a855-6c38ecd386ea","externalId":"sp5mcwxgw9q3d-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:35.747Z","lastModified":"2026-12-24T20:43:35.747Z","location":"http://127.0.0.1:37625/scim/v2/Users/59a8d944-57e5-44d4-a855-6c38ecd386ea"},"userName":"sp5mcwxgw9q3d-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"5d2d6135-c5f8-41bc-a808-c4e63e83b435"},{"value":"59a8d944-57e5-44d4-a855-6c38ecd386ea"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"429f6f9a-3d9c-438c-b240-be98e1e32c6d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.757Z","lastModified":"2026-12-24T20:43:35.757Z","location":"http://127.0.0.1:37625/scim/v2/Groups/429f6f9a-3d9c-438c-b240-be98e1e32c6d"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"5d2d6135-c5f8-41bc-a808-c4e63e83b435"},{"value":"59a8d944-57e5-44d4-a855-6c38ecd386ea"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/429f6f9a-3d9c-438c-b240-be98e1e32c6d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"429f6f9a-3d9c-438c-b240-be98e1e32c6d","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.757Z","lastModified":"2026-12-24T20:43:35.757Z","location":"http://127.0.0.1:37625/scim/v2/Groups/429f6f9a-3d9c-438c-b240-be98e1e32c6d"},"displayName":"sp5mcwxgw9q3d-ops","members":[{"value":"5d2d6135-c5f8-41bc-a808-c4e63e83b435"},{"value":"59a8d944-57e5-44d4-a855-6c38ecd386ea"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"5d2d6135-c5f8-41bc-a808-c4e63e83b435"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e167e82b-e54c-4335-8b6f-f17394a10e51","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.764Z","lastModified":"2026-12-24T20:43:35.764Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e167e82b-e54c-4335-8b6f-f17394a10e51"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"5d2d6135-c5f8-41bc-a808-c4e63e83b435"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/e167e82b-e54c-4335-8b6f-f17394a10e51
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"e167e82b-e54c-4335-8b6f-f17394a10e51","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.764Z","lastModified":"2026-12-24T20:43:35.764Z","location":"http://127.0.0.1:37625/scim/v2/Groups/e167e82b-e54c-4335-8b6f-f17394a10e51"},"displayName":"sp5mcwxgw9q3d-dev","members":[{"value":"5d2d6135-c5f8-41bc-a808-c4e63e83b435"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"3fdaed57-3c74-4bba-a5f7-97202d109047","meta":{"resourceType":"Group","created":"2026-12-24T20:43:35.766Z","lastModified":"2026-12-24T20:43:35.766Z","location":"http://127.0.0.1:37625/scim/v2/Groups/3fdaed57-3c74-4bba-a5f7-97202d109047"},"displayName":"sp5mcwxgw9q3d-bare"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=members.value%20eq%20%2259a8d944-57e5-44d4-a855-6c38ecd386ea%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ca94f5d7-6a39-479c-bac1-1a9200c57732","externalId":"sp5mcwx6sllq5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.857Z","lastModified":"2026-12-24T20:43:33.857Z","location":"http://127.0.0.1:37625/scim/v2/Users/ca94f5d7-6a39-479c-bac1-1a9200c57732"},"userName":"sp5mcwx6sllq5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"35647bb3-fe03-4ed4-9220-fe3392cd21d6","externalId":"sp5mcwx6sllq5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.861Z","lastModified":"2026-12-24T20:43:33.861Z","location":"http://127.0.0.1:37625/scim/v2/Users/35647bb3-fe03-4ed4-9220-fe3392cd21d6"},"userName":"sp5mcwx6sllq5-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"ca94f5d7-6a39-479c-bac1-1a9200c57732"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0bcf0f67-72b3-4f20-b5d0-3982483e6110","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.865Z","lastModified":"2026-12-24T20:43:33.865Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0bcf0f67-72b3-4f20-b5d0-3982483e6110"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"ca94f5d7-6a39-479c-bac1-1a9200c57732"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/0bcf0f67-72b3-4f20-b5d0-3982483e6110
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0bcf0f67-72b3-4f20-b5d0-3982483e6110","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.865Z","lastModified":"2026-12-24T20:43:33.865Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0bcf0f67-72b3-4f20-b5d0-3982483e6110"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"ca94f5d7-6a39-479c-bac1-1a9200c57732"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=id%20eq%20%220bcf0f67-72b3-4f20-b5d0-3982483e6110%22%20and%20members%5Bvalue%20eq%20%22ca94f5d7-6a39-479c-bac1-1a9200c57732%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"0bcf0f67-72b3-4f20-b5d0-3982483e6110","meta":{"resourceType":"Group","created":"2026-12-24T20:43:33.865Z","lastModified":"2026-12-24T20:43:33.865Z","location":"http://127.0.0.1:37625/scim/v2/Groups/0bcf0f67-72b3-4f20-b5d0-3982483e6110"},"displayName":"sp5mcwx6sllq5-ops","members":[{"value":"ca94f5d7-6a39-479c-bac1-1a9200c57732"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=id%20eq%20%220bcf0f67-72b3-4f20-b5d0-3982483e6110%22%20and%20members%5Bvalue%20eq%20%2235647bb3-fe03-4ed4-9220-fe3392cd21d6%22%5D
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"991a18f8-f02a-4d05-9e70-36798d4d9473","externalId":"sp5mcwxi410cp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.786Z","lastModified":"2026-12-24T20:43:33.786Z","location":"http://127.0.0.1:37625/scim/v2/Users/991a18f8-f02a-4d05-9e70-36798d4d9473"},"userName":"sp5mcwxi410cp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp-ada.mail%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"991a18f8-f02a-4d05-9e70-36798d4d9473","externalId":"sp5mcwxi410cp-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.786Z","lastModified":"2026-12-24T20:43:33.786Z","location":"http://127.0.0.1:37625/scim/v2/Users/991a18f8-f02a-4d05-9e70-36798d4d9473"},"userName":"sp5mcwxi410cp-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"415b1d37-f04a-4646-8f1c-a1dd9b27b8e4","externalId":"sp5mcwxi410cp-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.792Z","lastModified":"2026-12-24T20:43:33.792Z","location":"http://127.0.0.1:37625/scim/v2/Users/415b1d37-f04a-4646-8f1c-a1dd9b27b8e4"},"userName":"sp5mcwxi410cp-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxi410cp-bare%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxi410cp%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a207ad81-fbfb-48d8-8f68-2b6273f93506","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.773Z","lastModified":"2026-12-24T20:43:33.773Z","location":"http://127.0.0.1:37625/scim/v2/Users/a207ad81-fbfb-48d8-8f68-2b6273f93506"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/a207ad81-fbfb-48d8-8f68-2b6273f93506
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a207ad81-fbfb-48d8-8f68-2b6273f93506","externalId":"sp5mcwx6c1fhf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.773Z","lastModified":"2026-12-24T20:43:33.773Z","location":"http://127.0.0.1:37625/scim/v2/Users/a207ad81-fbfb-48d8-8f68-2b6273f93506"},"userName":"sp5mcwx6c1fhf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d5f0e0f-01c6-4b8a-830a-cce9f70c33cd","externalId":"sp5mcwx6c1fhf-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.777Z","lastModified":"2026-12-24T20:43:33.777Z","location":"http://127.0.0.1:37625/scim/v2/Users/7d5f0e0f-01c6-4b8a-830a-cce9f70c33cd"},"userName":"sp5mcwx6c1fhf-bare@example.com","name":{"familyName":"Quill","givenName":"Bare"},"displayName":"Bare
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=emails.value%20eq%20%22sp5mcwx6c1fhf-ada.mail%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87928f86-5af2-4f46-b698-aeef9506d1a0","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.398Z","lastModified":"2026-12-24T20:43:38.398Z","location":"http://127.0.0.1:37625/scim/v2/Users/87928f86-5af2-4f46-b698-aeef9506d1a0"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/87928f86-5af2-4f46-b698-aeef9506d1a0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87928f86-5af2-4f46-b698-aeef9506d1a0","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.398Z","lastModified":"2026-12-24T20:43:38.398Z","location":"http://127.0.0.1:37625/scim/v2/Users/87928f86-5af2-4f46-b698-aeef9506d1a0"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxtks7j0-ada%40example.com%22%20and%20emails.value%20co%20%22sp5mcwxtks7j0%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"87928f86-5af2-4f46-b698-aeef9506d1a0","externalId":"sp5mcwxtks7j0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.398Z","lastModified":"2026-12-24T20:43:38.398Z","location":"http://127.0.0.1:37625/scim/v2/Users/87928f86-5af2-4f46-b698-aeef9506d1a0"},"userName":"sp5mcwxtks7j0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a9edc05d-0859-4653-8409-6abf30820026","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.682Z","lastModified":"2026-12-24T20:43:36.682Z","location":"http://127.0.0.1:37625/scim/v2/Users/a9edc05d-0859-4653-8409-6abf30820026"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/a9edc05d-0859-4653-8409-6abf30820026
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"a9edc05d-0859-4653-8409-6abf30820026","externalId":"sp5mcwx6l54ok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.682Z","lastModified":"2026-12-24T20:43:36.682Z","location":"http://127.0.0.1:37625/scim/v2/Users/a9edc05d-0859-4653-8409-6abf30820026"},"userName":"sp5mcwx6l54ok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx6l54ok-ada%40example.com%22%20and%20schemas%20eq%20%22urn%3Aietf%3Aparams%3Ascim%3Aschemas%3Aextension%3Aenterprise%3A2.0%3AUser%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d30c56f-c200-4254-b808-dbb3db62381c","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.565Z","lastModified":"2026-12-24T20:43:40.565Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d30c56f-c200-4254-b808-dbb3db62381c"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/9d30c56f-c200-4254-b808-dbb3db62381c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d30c56f-c200-4254-b808-dbb3db62381c","externalId":"sp5mcwxde0i02-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.565Z","lastModified":"2026-12-24T20:43:40.565Z","location":"http://127.0.0.1:37625/scim/v2/Users/9d30c56f-c200-4254-b808-dbb3db62381c"},"userName":"sp5mcwxde0i02-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxde0i02-ada%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-ada.mail%40example.com%22%20and%20emails.value%20eq%20%22sp5mcwxde0i02-home%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c85492d4-5642-429f-b56e-326e3be1fedc","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.644Z","lastModified":"2026-12-24T20:43:36.644Z","location":"http://127.0.0.1:37625/scim/v2/Users/c85492d4-5642-429f-b56e-326e3be1fedc"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/c85492d4-5642-429f-b56e-326e3be1fedc
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c85492d4-5642-429f-b56e-326e3be1fedc","externalId":"sp5mcwxbk54yv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.644Z","lastModified":"2026-12-24T20:43:36.644Z","location":"http://127.0.0.1:37625/scim/v2/Users/c85492d4-5642-429f-b56e-326e3be1fedc"},"userName":"sp5mcwxbk54yv-ada@example.com","name":{"familyName":"sp5mcwxbk54yv-family","givenName":"sp5mcwxbk54yv-given"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"dc06f2a3-37ae-4fe8-88a4-aa968531f28c","externalId":"sp5mcwxbk54yv-bare-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.649Z","lastModified":"2026-12-24T20:43:36.649Z","location":"http://127.0.0.1:37625/scim/v2/Users/dc06f2a3-37ae-4fe8-88a4-aa968531f28c"},"userName":"sp5mcwxbk54yv-bare@example.com","displayName":"Bare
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=name.familyName%20eq%20%22sp5mcwxbk54yv-family%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"895762e1-ea5b-444e-a1ee-e1d0f571b045","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.767Z","lastModified":"2026-12-24T20:43:36.767Z","location":"http://127.0.0.1:37625/scim/v2/Users/895762e1-ea5b-444e-a1ee-e1d0f571b045"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7a7ac461-512e-4680-8d8a-91262688f36c","externalId":"sp5mcwxnzn3el-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.771Z","lastModified":"2026-12-24T20:43:36.771Z","location":"http://127.0.0.1:37625/scim/v2/Users/7a7ac461-512e-4680-8d8a-91262688f36c"},"userName":"sp5mcwxnzn3el-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"895762e1-ea5b-444e-a1ee-e1d0f571b045"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4e4f8baa-9cc2-45ca-8baf-80c11f40d1af","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.780Z","lastModified":"2026-12-24T20:43:36.780Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4e4f8baa-9cc2-45ca-8baf-80c11f40d1af"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"895762e1-ea5b-444e-a1ee-e1d0f571b045"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/4e4f8baa-9cc2-45ca-8baf-80c11f40d1af
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4e4f8baa-9cc2-45ca-8baf-80c11f40d1af","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.780Z","lastModified":"2026-12-24T20:43:36.780Z","location":"http://127.0.0.1:37625/scim/v2/Groups/4e4f8baa-9cc2-45ca-8baf-80c11f40d1af"},"displayName":"sp5mcwxnzn3el-ops","members":[{"value":"895762e1-ea5b-444e-a1ee-e1d0f571b045"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Users/895762e1-ea5b-444e-a1ee-e1d0f571b045
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"895762e1-ea5b-444e-a1ee-e1d0f571b045","externalId":"sp5mcwxnzn3el-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.767Z","lastModified":"2026-12-24T20:43:36.767Z","location":"http://127.0.0.1:37625/scim/v2/Users/895762e1-ea5b-444e-a1ee-e1d0f571b045"},"userName":"sp5mcwxnzn3el-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9402cd1a-96ee-4927-89ac-f206972619ad","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.922Z","lastModified":"2026-12-24T20:43:33.922Z","location":"http://127.0.0.1:37625/scim/v2/Users/9402cd1a-96ee-4927-89ac-f206972619ad"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/9402cd1a-96ee-4927-89ac-f206972619ad
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9402cd1a-96ee-4927-89ac-f206972619ad","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.922Z","lastModified":"2026-12-24T20:43:33.922Z","location":"http://127.0.0.1:37625/scim/v2/Users/9402cd1a-96ee-4927-89ac-f206972619ad"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9402cd1a-96ee-4927-89ac-f206972619ad","externalId":"sp5mcwx8ivkij-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.922Z","lastModified":"2026-12-24T20:43:33.922Z","location":"http://127.0.0.1:37625/scim/v2/Users/9402cd1a-96ee-4927-89ac-f206972619ad"},"userName":"sp5mcwx8ivkij-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx8ivkij-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx8ivkij-nobody%40example.com%22%5D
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b74d0ac9-d13f-4ced-ba16-3491b379821e","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.723Z","lastModified":"2026-12-24T20:43:36.723Z","location":"http://127.0.0.1:37625/scim/v2/Users/b74d0ac9-d13f-4ced-ba16-3491b379821e"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/b74d0ac9-d13f-4ced-ba16-3491b379821e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b74d0ac9-d13f-4ced-ba16-3491b379821e","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.723Z","lastModified":"2026-12-24T20:43:36.723Z","location":"http://127.0.0.1:37625/scim/v2/Users/b74d0ac9-d13f-4ced-ba16-3491b379821e"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Bvalue%20eq%20%22sp5mcwxkxr1r6-nobody%40example.com%22%20or%20value%20eq%20%22sp5mcwxkxr1r6-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b74d0ac9-d13f-4ced-ba16-3491b379821e","externalId":"sp5mcwxkxr1r6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.723Z","lastModified":"2026-12-24T20:43:36.723Z","location":"http://127.0.0.1:37625/scim/v2/Users/b74d0ac9-d13f-4ced-ba16-3491b379821e"},"userName":"sp5mcwxkxr1r6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxkxr1r6-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%5D%20and%20emails%5Btype%20eq%20%22other%22%5D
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"939fdcf9-8397-468a-bb9f-92e8b81a853c","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.710Z","lastModified":"2026-12-24T20:43:36.710Z","location":"http://127.0.0.1:37625/scim/v2/Users/939fdcf9-8397-468a-bb9f-92e8b81a853c"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/939fdcf9-8397-468a-bb9f-92e8b81a853c
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"939fdcf9-8397-468a-bb9f-92e8b81a853c","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.710Z","lastModified":"2026-12-24T20:43:36.710Z","location":"http://127.0.0.1:37625/scim/v2/Users/939fdcf9-8397-468a-bb9f-92e8b81a853c"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5hclsq-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22home%22%20and%20value%20eq%20%22sp5mcwx5hclsq-home%40example.com%22%5D
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"939fdcf9-8397-468a-bb9f-92e8b81a853c","externalId":"sp5mcwx5hclsq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.710Z","lastModified":"2026-12-24T20:43:36.710Z","location":"http://127.0.0.1:37625/scim/v2/Users/939fdcf9-8397-468a-bb9f-92e8b81a853c"},"userName":"sp5mcwx5hclsq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx5hclsq-ada%40example.com%22%20and%20emails%5Btype%20eq%20%22work%22%20and%20value%20eq%20%22sp5mcwx5hclsq-home%40example.com%22%5D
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
