---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxv0imu9","emails":[{"primary":true,"type":"work","value":"sp5mcwxv0imu9-one.mail@example.com"}],"externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxv0imu9-one@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d00e7d75-7fa9-4fee-accc-459ebafe67e4","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.666Z","lastModified":"2026-12-24T22:34:24.666Z","location":"http://127.0.0.1:43367/scim/v2/Users/d00e7d75-7fa9-4fee-accc-459ebafe67e4"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxv0imu9","active":true,"emails":[{"value":"sp5mcwxv0imu9-one.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-a-sp5mcwxv0imu9-b%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d00e7d75-7fa9-4fee-accc-459ebafe67e4","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-24T22:34:24.666Z","lastModified":"2026-12-24T22:34:24.666Z","location":"http://127.0.0.1:43367/scim/v2/Users/d00e7d75-7fa9-4fee-accc-459ebafe67e4"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxv0imu9","active":true,"emails":[{"value":"sp5mcwxv0imu9-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-a%22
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-b%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8e3ed6-1ee8-46ff-8e4e-12c7a57e74a3","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.758Z","lastModified":"2026-12-24T22:34:24.758Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5e8e3ed6-1ee8-46ff-8e4e-12c7a57e74a3"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-a-sp5mcwxbbwp03-b%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8e3ed6-1ee8-46ff-8e4e-12c7a57e74a3","meta":{"resourceType":"Group","created":"2026-12-24T22:34:24.758Z","lastModified":"2026-12-24T22:34:24.758Z","location":"http://127.0.0.1:43367/scim/v2/Groups/5e8e3ed6-1ee8-46ff-8e4e-12c7a57e74a3"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-a%22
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-b%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxum9pam","emails":[{"primary":true,"type":"work","value":"sp5mcwxum9pam-ada.mail@example.com"}],"externalId":"sp5mcwxum9pam-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxum9pam-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a54fd63-3006-4d22-9387-b50864d6a8ce","externalId":"sp5mcwxum9pam-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.094Z","lastModified":"2026-12-24T22:35:02.094Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a54fd63-3006-4d22-9387-b50864d6a8ce"},"userName":"sp5mcwxum9pam-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxum9pam","active":true,"emails":[{"value":"sp5mcwxum9pam-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a54fd63-3006-4d22-9387-b50864d6a8ce","externalId":"sp5mcwxum9pam-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.094Z","lastModified":"2026-12-24T22:35:02.094Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a54fd63-3006-4d22-9387-b50864d6a8ce"},"userName":"sp5mcwxum9pam-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxum9pam","active":true,"emails":[{"value":"sp5mcwxum9pam-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.three-conditions
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxecu0mr","emails":[{"primary":true,"type":"work","value":"sp5mcwxecu0mr-ada.mail@example.com"}],"externalId":"sp5mcwxecu0mr-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxecu0mr-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ea7a0d2a-4f59-4b3f-b770-a008b634c46d","externalId":"sp5mcwxecu0mr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.892Z","lastModified":"2026-12-24T22:35:06.892Z","location":"http://127.0.0.1:43367/scim/v2/Users/ea7a0d2a-4f59-4b3f-b770-a008b634c46d"},"userName":"sp5mcwxecu0mr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxecu0mr","active":true,"emails":[{"value":"sp5mcwxecu0mr-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxecu0mr","emails":[{"primary":true,"type":"work","value":"sp5mcwxecu0mr-ben.mail@example.com"}],"externalId":"sp5mcwxecu0mr-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxecu0mr-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e66a3885-5b9c-45fe-855b-0a266ccde533","externalId":"sp5mcwxecu0mr-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:06.912Z","lastModified":"2026-12-24T22:35:06.912Z","location":"http://127.0.0.1:43367/scim/v2/Users/e66a3885-5b9c-45fe-855b-0a266ccde533"},"userName":"sp5mcwxecu0mr-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxecu0mr","active":true,"emails":[{"value":"sp5mcwxecu0mr-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"ea7a0d2a-4f59-4b3f-b770-a008b634c46d"},{"value":"e66a3885-5b9c-45fe-855b-0a266ccde533"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"51ef202f-b6c6-48f9-b549-ee6669c12653","meta":{"resourceType":"Group","created":"2026-12-24T22:35:06.984Z","lastModified":"2026-12-24T22:35:06.984Z","location":"http://127.0.0.1:43367/scim/v2/Groups/51ef202f-b6c6-48f9-b549-ee6669c12653"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"ea7a0d2a-4f59-4b3f-b770-a008b634c46d"},{"value":"e66a3885-5b9c-45fe-855b-0a266ccde533"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups/51ef202f-b6c6-48f9-b549-ee6669c12653
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"51ef202f-b6c6-48f9-b549-ee6669c12653","meta":{"resourceType":"Group","created":"2026-12-24T22:35:06.984Z","lastModified":"2026-12-24T22:35:06.984Z","location":"http://127.0.0.1:43367/scim/v2/Groups/51ef202f-b6c6-48f9-b549-ee6669c12653"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"ea7a0d2a-4f59-4b3f-b770-a008b634c46d"},{"value":"e66a3885-5b9c-45fe-855b-0a266ccde533"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxecu0mr-ops%22%20and%20members.value%20eq%20%22ea7a0d2a-4f59-4b3f-b770-a008b634c46d%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"51ef202f-b6c6-48f9-b549-ee6669c12653","meta":{"resourceType":"Group","created":"2026-12-24T22:35:06.984Z","lastModified":"2026-12-24T22:35:06.984Z","location":"http://127.0.0.1:43367/scim/v2/Groups/51ef202f-b6c6-48f9-b549-ee6669c12653"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"ea7a0d2a-4f59-4b3f-b770-a008b634c46d"},{"value":"e66a3885-5b9c-45fe-855b-0a266ccde533"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxdf32f0","emails":[{"primary":true,"type":"work","value":"sp5mcwxdf32f0-ada.mail@example.com"}],"externalId":"sp5mcwxdf32f0-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours"},"userName":"sp5mcwxdf32f0-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0243b90e-3d49-48b4-80c3-128e73008a81","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.948Z","lastModified":"2026-12-24T22:34:30.948Z","location":"http://127.0.0.1:43367/scim/v2/Users/0243b90e-3d49-48b4-80c3-128e73008a81"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdf32f0","active":true,"emails":[{"value":"sp5mcwxdf32f0-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/0243b90e-3d49-48b4-80c3-128e73008a81
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0243b90e-3d49-48b4-80c3-128e73008a81","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.948Z","lastModified":"2026-12-24T22:34:30.948Z","location":"http://127.0.0.1:43367/scim/v2/Users/0243b90e-3d49-48b4-80c3-128e73008a81"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdf32f0","active":true,"emails":[{"value":"sp5mcwxdf32f0-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours"}}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdf32f0-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"0243b90e-3d49-48b4-80c3-128e73008a81","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.948Z","lastModified":"2026-12-24T22:34:30.948Z","location":"http://127.0.0.1:43367/scim/v2/Users/0243b90e-3d49-48b4-80c3-128e73008a81"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxdf32f0","active":true,"emails":[{"value":"sp5mcwxdf32f0-ada.mail@example.com","type":"work","primary":true}],"urn:ietf:params:scim:schemas:extension:enterprise:2.0:User":{"department":"tours"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ada Quill sp5mcwxsrxr54","emails":[{"primary":true,"type":"work","value":"sp5mcwxsrxr54-ada.mail@example.com"},{"type":"home","value":"sp5mcwxsrxr54-home@example.com"}],"externalId":"sp5mcwxsrxr54-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxsrxr54-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7570257f-91cc-49c3-a723-f69adf25abcb","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.853Z","lastModified":"2026-12-24T22:34:30.853Z","location":"http://127.0.0.1:43367/scim/v2/Users/7570257f-91cc-49c3-a723-f69adf25abcb"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsrxr54","active":false,"emails":[{"value":"sp5mcwxsrxr54-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxsrxr54-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/7570257f-91cc-49c3-a723-f69adf25abcb
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7570257f-91cc-49c3-a723-f69adf25abcb","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.853Z","lastModified":"2026-12-24T22:34:30.853Z","location":"http://127.0.0.1:43367/scim/v2/Users/7570257f-91cc-49c3-a723-f69adf25abcb"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsrxr54","active":false,"emails":[{"value":"sp5mcwxsrxr54-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxsrxr54-home@example.com","type":"home"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxsrxr54-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7570257f-91cc-49c3-a723-f69adf25abcb","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:30.853Z","lastModified":"2026-12-24T22:34:30.853Z","location":"http://127.0.0.1:43367/scim/v2/Users/7570257f-91cc-49c3-a723-f69adf25abcb"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxsrxr54","active":false,"emails":[{"value":"sp5mcwxsrxr54-ada.mail@example.com","type":"work","primary":true},{"value":"sp5mcwxsrxr54-home@example.com","type":"home"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxfzep5c","emails":[{"primary":true,"type":"work","value":"sp5mcwxfzep5c-ada.mail@example.com"}],"externalId":"sp5mcwxfzep5c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxfzep5c-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"84fcdeda-0256-492f-8fa4-67d9afd58eb9","externalId":"sp5mcwxfzep5c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.186Z","lastModified":"2026-12-24T22:35:02.186Z","location":"http://127.0.0.1:43367/scim/v2/Users/84fcdeda-0256-492f-8fa4-67d9afd58eb9"},"userName":"sp5mcwxfzep5c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxfzep5c","active":true,"emails":[{"value":"sp5mcwxfzep5c-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=0&filter=userName%20eq%20%22sp5mcwxfzep5c-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[],"startIndex":1,"itemsPerPage":0,"totalResults":1}'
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
      - rfc.paging.count-zero-with-filter
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=1&count=0&filter=userName%20eq%20%22sp5mcwxfzep5c%40example.com%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxbc5xwn","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc5xwn-ada.mail@example.com"}],"externalId":"sp5mcwxbc5xwn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc5xwn-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"18f98df6-0587-4881-8251-a0e1d6bcdc63","externalId":"sp5mcwxbc5xwn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.350Z","lastModified":"2026-12-24T22:35:16.350Z","location":"http://127.0.0.1:43367/scim/v2/Users/18f98df6-0587-4881-8251-a0e1d6bcdc63"},"userName":"sp5mcwxbc5xwn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbc5xwn","active":true,"emails":[{"value":"sp5mcwxbc5xwn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxbc5xwn","emails":[{"primary":true,"type":"work","value":"sp5mcwxbc5xwn-ben.mail@example.com"}],"externalId":"sp5mcwxbc5xwn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbc5xwn-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4b0aed1-0bd3-4cc2-96c3-78e79ed09096","externalId":"sp5mcwxbc5xwn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.357Z","lastModified":"2026-12-24T22:35:16.357Z","location":"http://127.0.0.1:43367/scim/v2/Users/a4b0aed1-0bd3-4cc2-96c3-78e79ed09096"},"userName":"sp5mcwxbc5xwn-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxbc5xwn","active":true,"emails":[{"value":"sp5mcwxbc5xwn-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=2&count=1&attributes=userName&filter=userName%20sw%20%22sp5mcwxbc5xwn%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"a4b0aed1-0bd3-4cc2-96c3-78e79ed09096","userName":"sp5mcwxbc5xwn-ben@example.com"}],"startIndex":2,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx3vd6hj","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vd6hj-cy.mail@example.com"}],"externalId":"sp5mcwx3vd6hj-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vd6hj-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23f49e2b-3968-4814-9f11-b4742d5b6f08","externalId":"sp5mcwx3vd6hj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.095Z","lastModified":"2026-12-24T22:35:07.095Z","location":"http://127.0.0.1:43367/scim/v2/Users/23f49e2b-3968-4814-9f11-b4742d5b6f08"},"userName":"sp5mcwx3vd6hj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwx3vd6hj","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vd6hj-eve.mail@example.com"}],"externalId":"sp5mcwx3vd6hj-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vd6hj-eve@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"63c2f6bd-dc53-4ce0-a433-a2df411ffdea","externalId":"sp5mcwx3vd6hj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.112Z","lastModified":"2026-12-24T22:35:07.112Z","location":"http://127.0.0.1:43367/scim/v2/Users/63c2f6bd-dc53-4ce0-a433-a2df411ffdea"},"userName":"sp5mcwx3vd6hj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3vd6hj","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vd6hj-ada.mail@example.com"}],"externalId":"sp5mcwx3vd6hj-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vd6hj-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d2167f6-668b-4e9c-8967-5bfcbe8732af","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.130Z","lastModified":"2026-12-24T22:35:07.130Z","location":"http://127.0.0.1:43367/scim/v2/Users/6d2167f6-668b-4e9c-8967-5bfcbe8732af"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwx3vd6hj","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vd6hj-dee.mail@example.com"}],"externalId":"sp5mcwx3vd6hj-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vd6hj-dee@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c6bad71-e66c-44b9-a02a-1a45c1314c75","externalId":"sp5mcwx3vd6hj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.161Z","lastModified":"2026-12-24T22:35:07.161Z","location":"http://127.0.0.1:43367/scim/v2/Users/6c6bad71-e66c-44b9-a02a-1a45c1314c75"},"userName":"sp5mcwx3vd6hj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3vd6hj","emails":[{"primary":true,"type":"work","value":"sp5mcwx3vd6hj-ben.mail@example.com"}],"externalId":"sp5mcwx3vd6hj-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3vd6hj-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34d7374a-6a3d-4780-956f-b5a70ad268ed","externalId":"sp5mcwx3vd6hj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.181Z","lastModified":"2026-12-24T22:35:07.181Z","location":"http://127.0.0.1:43367/scim/v2/Users/34d7374a-6a3d-4780-956f-b5a70ad268ed"},"userName":"sp5mcwx3vd6hj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=2&count=2&sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwx3vd6hj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6c6bad71-e66c-44b9-a02a-1a45c1314c75","externalId":"sp5mcwx3vd6hj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.161Z","lastModified":"2026-12-24T22:35:07.161Z","location":"http://127.0.0.1:43367/scim/v2/Users/6c6bad71-e66c-44b9-a02a-1a45c1314c75"},"userName":"sp5mcwx3vd6hj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23f49e2b-3968-4814-9f11-b4742d5b6f08","externalId":"sp5mcwx3vd6hj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.095Z","lastModified":"2026-12-24T22:35:07.095Z","location":"http://127.0.0.1:43367/scim/v2/Users/23f49e2b-3968-4814-9f11-b4742d5b6f08"},"userName":"sp5mcwx3vd6hj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":5}'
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
      - rfc.paging.later-page-descending
    url: http://127.0.0.1:43367/scim/v2/Users?startIndex=4&count=2&sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwx3vd6hj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"34d7374a-6a3d-4780-956f-b5a70ad268ed","externalId":"sp5mcwx3vd6hj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.181Z","lastModified":"2026-12-24T22:35:07.181Z","location":"http://127.0.0.1:43367/scim/v2/Users/34d7374a-6a3d-4780-956f-b5a70ad268ed"},"userName":"sp5mcwx3vd6hj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6d2167f6-668b-4e9c-8967-5bfcbe8732af","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.130Z","lastModified":"2026-12-24T22:35:07.130Z","location":"http://127.0.0.1:43367/scim/v2/Users/6d2167f6-668b-4e9c-8967-5bfcbe8732af"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":4,"itemsPerPage":2,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxupaqiq","emails":[{"primary":true,"type":"work","value":"sp5mcwxupaqiq-ada.mail@example.com"}],"externalId":"sp5mcwxupaqiq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxupaqiq-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"709d13c2-378a-4965-aec6-3289d06b0926","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.425Z","lastModified":"2026-12-24T22:35:10.425Z","location":"http://127.0.0.1:43367/scim/v2/Users/709d13c2-378a-4965-aec6-3289d06b0926"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxupaqiq","active":true,"emails":[{"value":"sp5mcwxupaqiq-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"709d13c2-378a-4965-aec6-3289d06b0926","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:10.425Z","lastModified":"2026-12-24T22:35:10.425Z","location":"http://127.0.0.1:43367/scim/v2/Users/709d13c2-378a-4965-aec6-3289d06b0926"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxupaqiq","active":true,"emails":[{"value":"sp5mcwxupaqiq-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
