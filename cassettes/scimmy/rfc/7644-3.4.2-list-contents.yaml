---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxv0imu9","emails":[{"primary":true,"type":"work","value":"sp5mcwxv0imu9-one@example.com"}],"externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv0imu9-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.external-id-whole-value
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"729f4c6b-6ef2-4860-81f2-f1930e25d780","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.518Z","lastModified":"2026-12-20T06:34:40.518Z","location":"http://127.0.0.1:38319/scim/v2/Users/729f4c6b-6ef2-4860-81f2-f1930e25d780"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxv0imu9","active":true,"emails":[{"value":"sp5mcwxv0imu9-one@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.external-id-whole-value
    url: http://127.0.0.1:38319/scim/v2/Users/729f4c6b-6ef2-4860-81f2-f1930e25d780
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"729f4c6b-6ef2-4860-81f2-f1930e25d780","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.518Z","lastModified":"2026-12-20T06:34:40.518Z","location":"http://127.0.0.1:38319/scim/v2/Users/729f4c6b-6ef2-4860-81f2-f1930e25d780"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxv0imu9","active":true,"emails":[{"value":"sp5mcwxv0imu9-one@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.external-id-whole-value
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-a%22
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
      - rfc.filter.external-id-whole-value
    url: http://127.0.0.1:38319/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-b%22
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
    body: '{"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-name-whole-value
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"16d40a73-5083-4557-a622-6378fe4d961d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.522Z","lastModified":"2026-12-20T06:34:40.522Z","location":"http://127.0.0.1:38319/scim/v2/Groups/16d40a73-5083-4557-a622-6378fe4d961d"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}'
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
      - rfc.filter.group-name-whole-value
    url: http://127.0.0.1:38319/scim/v2/Groups/16d40a73-5083-4557-a622-6378fe4d961d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"16d40a73-5083-4557-a622-6378fe4d961d","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.522Z","lastModified":"2026-12-20T06:34:40.522Z","location":"http://127.0.0.1:38319/scim/v2/Groups/16d40a73-5083-4557-a622-6378fe4d961d"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}'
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
      - rfc.filter.group-name-whole-value
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-a%22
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
      - rfc.filter.group-name-whole-value
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-b%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxum9pam","emails":[{"primary":true,"type":"work","value":"sp5mcwxum9pam-ada@example.com"}],"externalId":"sp5mcwxum9pam-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxum9pam-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.three-conditions
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"57b41b48-e971-48a3-a007-b54b82049989","externalId":"sp5mcwxum9pam-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.005Z","lastModified":"2026-12-20T06:34:44.005Z","location":"http://127.0.0.1:38319/scim/v2/Users/57b41b48-e971-48a3-a007-b54b82049989"},"userName":"sp5mcwxum9pam-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxum9pam","active":true,"emails":[{"value":"sp5mcwxum9pam-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.three-conditions
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxecu0mr","emails":[{"primary":true,"type":"work","value":"sp5mcwxecu0mr-ada@example.com"}],"externalId":"sp5mcwxecu0mr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxecu0mr-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.all-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f5a25f40-d547-4a6c-8c23-92edc0ba194b","externalId":"sp5mcwxecu0mr-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.577Z","lastModified":"2026-12-20T06:34:41.577Z","location":"http://127.0.0.1:38319/scim/v2/Users/f5a25f40-d547-4a6c-8c23-92edc0ba194b"},"userName":"sp5mcwxecu0mr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxecu0mr","active":true,"emails":[{"value":"sp5mcwxecu0mr-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxecu0mr","emails":[{"primary":true,"type":"work","value":"sp5mcwxecu0mr-ben@example.com"}],"externalId":"sp5mcwxecu0mr-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxecu0mr-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.all-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfdf6d52-255e-4300-b21f-dff1aa6f3c94","externalId":"sp5mcwxecu0mr-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.606Z","lastModified":"2026-12-20T06:34:41.606Z","location":"http://127.0.0.1:38319/scim/v2/Users/cfdf6d52-255e-4300-b21f-dff1aa6f3c94"},"userName":"sp5mcwxecu0mr-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxecu0mr","active":true,"emails":[{"value":"sp5mcwxecu0mr-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"f5a25f40-d547-4a6c-8c23-92edc0ba194b"},{"value":"cfdf6d52-255e-4300-b21f-dff1aa6f3c94"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.all-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4fa65928-f003-441d-9523-4783e9c47da2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.676Z","lastModified":"2026-12-20T06:34:41.676Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4fa65928-f003-441d-9523-4783e9c47da2"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"f5a25f40-d547-4a6c-8c23-92edc0ba194b"},{"value":"cfdf6d52-255e-4300-b21f-dff1aa6f3c94"}]}'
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
      - rfc.list.all-members
    url: http://127.0.0.1:38319/scim/v2/Groups/4fa65928-f003-441d-9523-4783e9c47da2
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4fa65928-f003-441d-9523-4783e9c47da2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.676Z","lastModified":"2026-12-20T06:34:41.676Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4fa65928-f003-441d-9523-4783e9c47da2"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"f5a25f40-d547-4a6c-8c23-92edc0ba194b"},{"value":"cfdf6d52-255e-4300-b21f-dff1aa6f3c94"}]}'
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
      - rfc.list.all-members
    url: http://127.0.0.1:38319/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxecu0mr-ops%22%20and%20members.value%20eq%20%22f5a25f40-d547-4a6c-8c23-92edc0ba194b%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4fa65928-f003-441d-9523-4783e9c47da2","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.676Z","lastModified":"2026-12-20T06:34:41.676Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4fa65928-f003-441d-9523-4783e9c47da2"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"f5a25f40-d547-4a6c-8c23-92edc0ba194b"},{"value":"cfdf6d52-255e-4300-b21f-dff1aa6f3c94"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdf32f0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdf32f0-ada@example.com"}],"externalId":"sp5mcwxdf32f0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours"},"userName":"sp5mcwxdf32f0-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.extension
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"efa53834-7e1e-4176-ae03-81702c5eb8b7","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.999Z","lastModified":"2026-12-20T06:34:43.999Z","location":"http://127.0.0.1:38319/scim/v2/Users/efa53834-7e1e-4176-ae03-81702c5eb8b7"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdf32f0","active":true,"emails":[{"value":"sp5mcwxdf32f0-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours"}}'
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
      - rfc.list.extension
    url: http://127.0.0.1:38319/scim/v2/Users/efa53834-7e1e-4176-ae03-81702c5eb8b7
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"efa53834-7e1e-4176-ae03-81702c5eb8b7","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.999Z","lastModified":"2026-12-20T06:34:43.999Z","location":"http://127.0.0.1:38319/scim/v2/Users/efa53834-7e1e-4176-ae03-81702c5eb8b7"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdf32f0","active":true,"emails":[{"value":"sp5mcwxdf32f0-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours"}}'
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
      - rfc.list.extension
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdf32f0-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"efa53834-7e1e-4176-ae03-81702c5eb8b7","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.999Z","lastModified":"2026-12-20T06:34:43.999Z","location":"http://127.0.0.1:38319/scim/v2/Users/efa53834-7e1e-4176-ae03-81702c5eb8b7"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdf32f0","active":true,"emails":[{"value":"sp5mcwxdf32f0-ada@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxsrxr54","emails":[{"primary":true,"type":"work","value":"sp5mcwxsrxr54-ada@example.com"},{"type":"home","value":"sp5mcwxsrxr54-home@example.com"}],"externalId":"sp5mcwxsrxr54-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsrxr54-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.list.whole-user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fd0a215-c388-4726-ab73-67df7d9e6a5e","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.995Z","lastModified":"2026-12-20T06:34:43.995Z","location":"http://127.0.0.1:38319/scim/v2/Users/6fd0a215-c388-4726-ab73-67df7d9e6a5e"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsrxr54","active":false,"emails":[{"value":"sp5mcwxsrxr54-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxsrxr54-home@example.com","type":"home"}]}'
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
      - rfc.list.whole-user
    url: http://127.0.0.1:38319/scim/v2/Users/6fd0a215-c388-4726-ab73-67df7d9e6a5e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fd0a215-c388-4726-ab73-67df7d9e6a5e","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.995Z","lastModified":"2026-12-20T06:34:43.995Z","location":"http://127.0.0.1:38319/scim/v2/Users/6fd0a215-c388-4726-ab73-67df7d9e6a5e"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsrxr54","active":false,"emails":[{"value":"sp5mcwxsrxr54-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxsrxr54-home@example.com","type":"home"}]}'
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
      - rfc.list.whole-user
    url: http://127.0.0.1:38319/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxsrxr54-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6fd0a215-c388-4726-ab73-67df7d9e6a5e","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:43.995Z","lastModified":"2026-12-20T06:34:43.995Z","location":"http://127.0.0.1:38319/scim/v2/Users/6fd0a215-c388-4726-ab73-67df7d9e6a5e"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsrxr54","active":false,"emails":[{"value":"sp5mcwxsrxr54-ada@example.com","type":"work","primary":true},{"value":"sp5mcwxsrxr54-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfzep5c","emails":[{"primary":true,"type":"work","value":"sp5mcwxfzep5c-ada@example.com"}],"externalId":"sp5mcwxfzep5c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfzep5c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.count-zero-with-filter
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"096b0ca5-f08c-41fd-92ec-53459eea14b8","externalId":"sp5mcwxfzep5c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.014Z","lastModified":"2026-12-20T06:34:44.014Z","location":"http://127.0.0.1:38319/scim/v2/Users/096b0ca5-f08c-41fd-92ec-53459eea14b8"},"userName":"sp5mcwxfzep5c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfzep5c","active":true,"emails":[{"value":"sp5mcwxfzep5c-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.count-zero-with-filter
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=1&count=0&filter=userName%20eq%20%22sp5mcwxfzep5c%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":0,"totalResults":0}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbc5xwn","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc5xwn-ada@example.com"}],"externalId":"sp5mcwxbc5xwn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc5xwn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.later-page-attributes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64ea235b-b94d-4e01-8b2a-0a9c5a879f64","externalId":"sp5mcwxbc5xwn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.019Z","lastModified":"2026-12-20T06:34:44.019Z","location":"http://127.0.0.1:38319/scim/v2/Users/64ea235b-b94d-4e01-8b2a-0a9c5a879f64"},"userName":"sp5mcwxbc5xwn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbc5xwn","active":true,"emails":[{"value":"sp5mcwxbc5xwn-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxbc5xwn","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc5xwn-ben@example.com"}],"externalId":"sp5mcwxbc5xwn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc5xwn-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.later-page-attributes
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b33b8ad8-40ce-41ab-aa13-be908c2f2f17","externalId":"sp5mcwxbc5xwn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.103Z","lastModified":"2026-12-20T06:34:44.103Z","location":"http://127.0.0.1:38319/scim/v2/Users/b33b8ad8-40ce-41ab-aa13-be908c2f2f17"},"userName":"sp5mcwxbc5xwn-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbc5xwn","active":true,"emails":[{"value":"sp5mcwxbc5xwn-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.later-page-attributes
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=2&count=1&attributes=userName&filter=userName%20sw%20%22sp5mcwxbc5xwn%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"b33b8ad8-40ce-41ab-aa13-be908c2f2f17","userName":"sp5mcwxbc5xwn-ben@example.com"}],"startIndex":2,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3vd6hj","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vd6hj-ada@example.com"}],"externalId":"sp5mcwx3vd6hj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vd6hj-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.later-page-descending
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51823cda-28aa-408a-a920-0fa4e29d3c93","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.018Z","lastModified":"2026-12-20T06:34:44.018Z","location":"http://127.0.0.1:38319/scim/v2/Users/51823cda-28aa-408a-a920-0fa4e29d3c93"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3vd6hj","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vd6hj-ben@example.com"}],"externalId":"sp5mcwx3vd6hj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vd6hj-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.paging.later-page-descending
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"15affe7e-96c0-42b0-b70c-5d73bee5cd51","externalId":"sp5mcwx3vd6hj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.107Z","lastModified":"2026-12-20T06:34:44.107Z","location":"http://127.0.0.1:38319/scim/v2/Users/15affe7e-96c0-42b0-b70c-5d73bee5cd51"},"userName":"sp5mcwx3vd6hj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.paging.later-page-descending
    url: http://127.0.0.1:38319/scim/v2/Users?startIndex=2&count=1&sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwx3vd6hj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51823cda-28aa-408a-a920-0fa4e29d3c93","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.018Z","lastModified":"2026-12-20T06:34:44.018Z","location":"http://127.0.0.1:38319/scim/v2/Users/51823cda-28aa-408a-a920-0fa4e29d3c93"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ada@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxupaqiq","emails":[{"primary":true,"type":"work","value":"sp5mcwxupaqiq-ada@example.com"}],"externalId":"sp5mcwxupaqiq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxupaqiq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.whole-user
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97f23a3b-6023-472a-9ff0-050eed9367b9","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.003Z","lastModified":"2026-12-20T06:34:44.003Z","location":"http://127.0.0.1:38319/scim/v2/Users/97f23a3b-6023-472a-9ff0-050eed9367b9"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxupaqiq","active":true,"emails":[{"value":"sp5mcwxupaqiq-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxupaqiq-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.whole-user
    url: http://127.0.0.1:38319/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97f23a3b-6023-472a-9ff0-050eed9367b9","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.003Z","lastModified":"2026-12-20T06:34:44.003Z","location":"http://127.0.0.1:38319/scim/v2/Users/97f23a3b-6023-472a-9ff0-050eed9367b9"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxupaqiq","active":true,"emails":[{"value":"sp5mcwxupaqiq-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
