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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d447b21-6be1-47f0-9482-4c9287a780ad","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.015Z","lastModified":"2026-12-24T20:43:31.015Z","location":"http://127.0.0.1:37625/scim/v2/Users/0d447b21-6be1-47f0-9482-4c9287a780ad"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-a-sp5mcwxv0imu9-b%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0d447b21-6be1-47f0-9482-4c9287a780ad","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.015Z","lastModified":"2026-12-24T20:43:31.015Z","location":"http://127.0.0.1:37625/scim/v2/Users/0d447b21-6be1-47f0-9482-4c9287a780ad"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-a%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-b%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"47cbbcd7-712b-4523-9d05-f84848b97957","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.030Z","lastModified":"2026-12-24T20:43:31.030Z","location":"http://127.0.0.1:37625/scim/v2/Groups/47cbbcd7-712b-4523-9d05-f84848b97957"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-a-sp5mcwxbbwp03-b%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"47cbbcd7-712b-4523-9d05-f84848b97957","meta":{"resourceType":"Group","created":"2026-12-24T20:43:31.030Z","lastModified":"2026-12-24T20:43:31.030Z","location":"http://127.0.0.1:37625/scim/v2/Groups/47cbbcd7-712b-4523-9d05-f84848b97957"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-a%22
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-b%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f790517-af56-4a92-af0b-1908375ed800","externalId":"sp5mcwxum9pam-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.293Z","lastModified":"2026-12-24T20:43:36.293Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f790517-af56-4a92-af0b-1908375ed800"},"userName":"sp5mcwxum9pam-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9f790517-af56-4a92-af0b-1908375ed800","externalId":"sp5mcwxum9pam-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.293Z","lastModified":"2026-12-24T20:43:36.293Z","location":"http://127.0.0.1:37625/scim/v2/Users/9f790517-af56-4a92-af0b-1908375ed800"},"userName":"sp5mcwxum9pam-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"265a7608-c236-409e-8fea-fa0101859d7d","externalId":"sp5mcwxecu0mr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.418Z","lastModified":"2026-12-24T20:43:37.418Z","location":"http://127.0.0.1:37625/scim/v2/Users/265a7608-c236-409e-8fea-fa0101859d7d"},"userName":"sp5mcwxecu0mr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f9797e0f-0d39-45c6-98df-58fa660395b1","externalId":"sp5mcwxecu0mr-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.420Z","lastModified":"2026-12-24T20:43:37.420Z","location":"http://127.0.0.1:37625/scim/v2/Users/f9797e0f-0d39-45c6-98df-58fa660395b1"},"userName":"sp5mcwxecu0mr-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"265a7608-c236-409e-8fea-fa0101859d7d"},{"value":"f9797e0f-0d39-45c6-98df-58fa660395b1"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ef84bbd-9ad8-4a19-b2bb-66590cba7c30","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.428Z","lastModified":"2026-12-24T20:43:37.428Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1ef84bbd-9ad8-4a19-b2bb-66590cba7c30"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"265a7608-c236-409e-8fea-fa0101859d7d"},{"value":"f9797e0f-0d39-45c6-98df-58fa660395b1"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups/1ef84bbd-9ad8-4a19-b2bb-66590cba7c30
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ef84bbd-9ad8-4a19-b2bb-66590cba7c30","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.428Z","lastModified":"2026-12-24T20:43:37.428Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1ef84bbd-9ad8-4a19-b2bb-66590cba7c30"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"265a7608-c236-409e-8fea-fa0101859d7d"},{"value":"f9797e0f-0d39-45c6-98df-58fa660395b1"}]}'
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
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxecu0mr-ops%22%20and%20members.value%20eq%20%22265a7608-c236-409e-8fea-fa0101859d7d%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ef84bbd-9ad8-4a19-b2bb-66590cba7c30","meta":{"resourceType":"Group","created":"2026-12-24T20:43:37.428Z","lastModified":"2026-12-24T20:43:37.428Z","location":"http://127.0.0.1:37625/scim/v2/Groups/1ef84bbd-9ad8-4a19-b2bb-66590cba7c30"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"265a7608-c236-409e-8fea-fa0101859d7d"},{"value":"f9797e0f-0d39-45c6-98df-58fa660395b1"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d98c0b55-d4f8-48df-b6d3-43b1b8a53c69","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.684Z","lastModified":"2026-12-24T20:43:31.684Z","location":"http://127.0.0.1:37625/scim/v2/Users/d98c0b55-d4f8-48df-b6d3-43b1b8a53c69"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/d98c0b55-d4f8-48df-b6d3-43b1b8a53c69
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d98c0b55-d4f8-48df-b6d3-43b1b8a53c69","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.684Z","lastModified":"2026-12-24T20:43:31.684Z","location":"http://127.0.0.1:37625/scim/v2/Users/d98c0b55-d4f8-48df-b6d3-43b1b8a53c69"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdf32f0-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"d98c0b55-d4f8-48df-b6d3-43b1b8a53c69","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.684Z","lastModified":"2026-12-24T20:43:31.684Z","location":"http://127.0.0.1:37625/scim/v2/Users/d98c0b55-d4f8-48df-b6d3-43b1b8a53c69"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfdbc5e8-1b80-44b7-abc5-07f6ab7e6e3a","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.673Z","lastModified":"2026-12-24T20:43:31.673Z","location":"http://127.0.0.1:37625/scim/v2/Users/cfdbc5e8-1b80-44b7-abc5-07f6ab7e6e3a"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/cfdbc5e8-1b80-44b7-abc5-07f6ab7e6e3a
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfdbc5e8-1b80-44b7-abc5-07f6ab7e6e3a","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.673Z","lastModified":"2026-12-24T20:43:31.673Z","location":"http://127.0.0.1:37625/scim/v2/Users/cfdbc5e8-1b80-44b7-abc5-07f6ab7e6e3a"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxsrxr54-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cfdbc5e8-1b80-44b7-abc5-07f6ab7e6e3a","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:31.673Z","lastModified":"2026-12-24T20:43:31.673Z","location":"http://127.0.0.1:37625/scim/v2/Users/cfdbc5e8-1b80-44b7-abc5-07f6ab7e6e3a"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"be2960f1-a0bf-41a3-bb38-ddf4ba69f04f","externalId":"sp5mcwxfzep5c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.307Z","lastModified":"2026-12-24T20:43:36.307Z","location":"http://127.0.0.1:37625/scim/v2/Users/be2960f1-a0bf-41a3-bb38-ddf4ba69f04f"},"userName":"sp5mcwxfzep5c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=0&filter=userName%20eq%20%22sp5mcwxfzep5c-ada%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=1&count=0&filter=userName%20eq%20%22sp5mcwxfzep5c%40example.com%22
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"272e650c-b466-4763-8f53-7eeded794d5f","externalId":"sp5mcwxbc5xwn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.357Z","lastModified":"2026-12-24T20:43:40.357Z","location":"http://127.0.0.1:37625/scim/v2/Users/272e650c-b466-4763-8f53-7eeded794d5f"},"userName":"sp5mcwxbc5xwn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4c4fb174-eee0-44c9-8ec5-3ec3a1adb4f8","externalId":"sp5mcwxbc5xwn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.360Z","lastModified":"2026-12-24T20:43:40.360Z","location":"http://127.0.0.1:37625/scim/v2/Users/4c4fb174-eee0-44c9-8ec5-3ec3a1adb4f8"},"userName":"sp5mcwxbc5xwn-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=2&count=1&attributes=userName&filter=userName%20sw%20%22sp5mcwxbc5xwn%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"4c4fb174-eee0-44c9-8ec5-3ec3a1adb4f8","userName":"sp5mcwxbc5xwn-ben@example.com"}],"startIndex":2,"itemsPerPage":1,"totalResults":2}'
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b714c0c4-0423-4729-a2b8-b0440098909f","externalId":"sp5mcwx3vd6hj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.455Z","lastModified":"2026-12-24T20:43:37.455Z","location":"http://127.0.0.1:37625/scim/v2/Users/b714c0c4-0423-4729-a2b8-b0440098909f"},"userName":"sp5mcwx3vd6hj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f6221f7b-9ab6-4532-aa60-24f4282ed604","externalId":"sp5mcwx3vd6hj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.467Z","lastModified":"2026-12-24T20:43:37.467Z","location":"http://127.0.0.1:37625/scim/v2/Users/f6221f7b-9ab6-4532-aa60-24f4282ed604"},"userName":"sp5mcwx3vd6hj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e544cc42-e48d-4ffd-964e-a65b8743a034","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.472Z","lastModified":"2026-12-24T20:43:37.472Z","location":"http://127.0.0.1:37625/scim/v2/Users/e544cc42-e48d-4ffd-964e-a65b8743a034"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3cc8c6f-08bf-46c4-8461-12497a6cf844","externalId":"sp5mcwx3vd6hj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.476Z","lastModified":"2026-12-24T20:43:37.476Z","location":"http://127.0.0.1:37625/scim/v2/Users/a3cc8c6f-08bf-46c4-8461-12497a6cf844"},"userName":"sp5mcwx3vd6hj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"074b6f3c-bd77-43a9-a0e3-911477174f29","externalId":"sp5mcwx3vd6hj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.480Z","lastModified":"2026-12-24T20:43:37.480Z","location":"http://127.0.0.1:37625/scim/v2/Users/074b6f3c-bd77-43a9-a0e3-911477174f29"},"userName":"sp5mcwx3vd6hj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=2&count=2&sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwx3vd6hj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a3cc8c6f-08bf-46c4-8461-12497a6cf844","externalId":"sp5mcwx3vd6hj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.476Z","lastModified":"2026-12-24T20:43:37.476Z","location":"http://127.0.0.1:37625/scim/v2/Users/a3cc8c6f-08bf-46c4-8461-12497a6cf844"},"userName":"sp5mcwx3vd6hj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b714c0c4-0423-4729-a2b8-b0440098909f","externalId":"sp5mcwx3vd6hj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.455Z","lastModified":"2026-12-24T20:43:37.455Z","location":"http://127.0.0.1:37625/scim/v2/Users/b714c0c4-0423-4729-a2b8-b0440098909f"},"userName":"sp5mcwx3vd6hj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:37625/scim/v2/Users?startIndex=4&count=2&sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwx3vd6hj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"074b6f3c-bd77-43a9-a0e3-911477174f29","externalId":"sp5mcwx3vd6hj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.480Z","lastModified":"2026-12-24T20:43:37.480Z","location":"http://127.0.0.1:37625/scim/v2/Users/074b6f3c-bd77-43a9-a0e3-911477174f29"},"userName":"sp5mcwx3vd6hj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e544cc42-e48d-4ffd-964e-a65b8743a034","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:37.472Z","lastModified":"2026-12-24T20:43:37.472Z","location":"http://127.0.0.1:37625/scim/v2/Users/e544cc42-e48d-4ffd-964e-a65b8743a034"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05bbb854-e981-4860-b262-0b87d20c965b","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.256Z","lastModified":"2026-12-24T20:43:38.256Z","location":"http://127.0.0.1:37625/scim/v2/Users/05bbb854-e981-4860-b262-0b87d20c965b"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37625/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05bbb854-e981-4860-b262-0b87d20c965b","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.256Z","lastModified":"2026-12-24T20:43:38.256Z","location":"http://127.0.0.1:37625/scim/v2/Users/05bbb854-e981-4860-b262-0b87d20c965b"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxupaqiq","active":true,"emails":[{"value":"sp5mcwxupaqiq-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
