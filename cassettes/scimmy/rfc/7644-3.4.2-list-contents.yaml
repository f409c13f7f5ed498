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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb45de90-dc5e-4064-8324-e9726f0482d8","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.601Z","lastModified":"2026-12-24T19:52:39.601Z","location":"http://127.0.0.1:38545/scim/v2/Users/bb45de90-dc5e-4064-8324-e9726f0482d8"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-a-sp5mcwxv0imu9-b%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bb45de90-dc5e-4064-8324-e9726f0482d8","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-24T19:52:39.601Z","lastModified":"2026-12-24T19:52:39.601Z","location":"http://127.0.0.1:38545/scim/v2/Users/bb45de90-dc5e-4064-8324-e9726f0482d8"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-a%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-b%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5b5fdfb1-1b78-438b-a6e8-428a80bac376","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.619Z","lastModified":"2026-12-24T19:52:39.619Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5b5fdfb1-1b78-438b-a6e8-428a80bac376"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-a-sp5mcwxbbwp03-b%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5b5fdfb1-1b78-438b-a6e8-428a80bac376","meta":{"resourceType":"Group","created":"2026-12-24T19:52:39.619Z","lastModified":"2026-12-24T19:52:39.619Z","location":"http://127.0.0.1:38545/scim/v2/Groups/5b5fdfb1-1b78-438b-a6e8-428a80bac376"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-a%22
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-b%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e25fd73-973c-44a8-859f-a58cf5536ee3","externalId":"sp5mcwxum9pam-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.980Z","lastModified":"2026-12-24T19:52:52.980Z","location":"http://127.0.0.1:38545/scim/v2/Users/1e25fd73-973c-44a8-859f-a58cf5536ee3"},"userName":"sp5mcwxum9pam-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1e25fd73-973c-44a8-859f-a58cf5536ee3","externalId":"sp5mcwxum9pam-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.980Z","lastModified":"2026-12-24T19:52:52.980Z","location":"http://127.0.0.1:38545/scim/v2/Users/1e25fd73-973c-44a8-859f-a58cf5536ee3"},"userName":"sp5mcwxum9pam-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49346550-f6c4-403a-b4bc-378d28964ffd","externalId":"sp5mcwxecu0mr-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.097Z","lastModified":"2026-12-24T19:52:55.097Z","location":"http://127.0.0.1:38545/scim/v2/Users/49346550-f6c4-403a-b4bc-378d28964ffd"},"userName":"sp5mcwxecu0mr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c09d56f8-4caa-4805-9325-7bb2e8d7e3c7","externalId":"sp5mcwxecu0mr-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.111Z","lastModified":"2026-12-24T19:52:55.111Z","location":"http://127.0.0.1:38545/scim/v2/Users/c09d56f8-4caa-4805-9325-7bb2e8d7e3c7"},"userName":"sp5mcwxecu0mr-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"49346550-f6c4-403a-b4bc-378d28964ffd"},{"value":"c09d56f8-4caa-4805-9325-7bb2e8d7e3c7"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1537853a-b601-4f8c-aa48-8bb1a4bbfc30","meta":{"resourceType":"Group","created":"2026-12-24T19:52:55.131Z","lastModified":"2026-12-24T19:52:55.131Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1537853a-b601-4f8c-aa48-8bb1a4bbfc30"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"49346550-f6c4-403a-b4bc-378d28964ffd"},{"value":"c09d56f8-4caa-4805-9325-7bb2e8d7e3c7"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups/1537853a-b601-4f8c-aa48-8bb1a4bbfc30
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1537853a-b601-4f8c-aa48-8bb1a4bbfc30","meta":{"resourceType":"Group","created":"2026-12-24T19:52:55.131Z","lastModified":"2026-12-24T19:52:55.131Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1537853a-b601-4f8c-aa48-8bb1a4bbfc30"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"49346550-f6c4-403a-b4bc-378d28964ffd"},{"value":"c09d56f8-4caa-4805-9325-7bb2e8d7e3c7"}]}'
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
    url: http://127.0.0.1:38545/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxecu0mr-ops%22%20and%20members.value%20eq%20%2249346550-f6c4-403a-b4bc-378d28964ffd%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1537853a-b601-4f8c-aa48-8bb1a4bbfc30","meta":{"resourceType":"Group","created":"2026-12-24T19:52:55.131Z","lastModified":"2026-12-24T19:52:55.131Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1537853a-b601-4f8c-aa48-8bb1a4bbfc30"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"49346550-f6c4-403a-b4bc-378d28964ffd"},{"value":"c09d56f8-4caa-4805-9325-7bb2e8d7e3c7"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4db6d1c0-ae42-4d06-86c4-faf3ee8d0fc6","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.600Z","lastModified":"2026-12-24T19:52:41.600Z","location":"http://127.0.0.1:38545/scim/v2/Users/4db6d1c0-ae42-4d06-86c4-faf3ee8d0fc6"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/4db6d1c0-ae42-4d06-86c4-faf3ee8d0fc6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4db6d1c0-ae42-4d06-86c4-faf3ee8d0fc6","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.600Z","lastModified":"2026-12-24T19:52:41.600Z","location":"http://127.0.0.1:38545/scim/v2/Users/4db6d1c0-ae42-4d06-86c4-faf3ee8d0fc6"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdf32f0-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"4db6d1c0-ae42-4d06-86c4-faf3ee8d0fc6","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.600Z","lastModified":"2026-12-24T19:52:41.600Z","location":"http://127.0.0.1:38545/scim/v2/Users/4db6d1c0-ae42-4d06-86c4-faf3ee8d0fc6"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f728a4c-1327-414e-989c-b9035903ad4d","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.570Z","lastModified":"2026-12-24T19:52:41.570Z","location":"http://127.0.0.1:38545/scim/v2/Users/0f728a4c-1327-414e-989c-b9035903ad4d"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/0f728a4c-1327-414e-989c-b9035903ad4d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f728a4c-1327-414e-989c-b9035903ad4d","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.570Z","lastModified":"2026-12-24T19:52:41.570Z","location":"http://127.0.0.1:38545/scim/v2/Users/0f728a4c-1327-414e-989c-b9035903ad4d"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxsrxr54-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f728a4c-1327-414e-989c-b9035903ad4d","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:41.570Z","lastModified":"2026-12-24T19:52:41.570Z","location":"http://127.0.0.1:38545/scim/v2/Users/0f728a4c-1327-414e-989c-b9035903ad4d"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"db700392-e822-42c3-86ce-9bfce33025e4","externalId":"sp5mcwxfzep5c-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:53.049Z","lastModified":"2026-12-24T19:52:53.049Z","location":"http://127.0.0.1:38545/scim/v2/Users/db700392-e822-42c3-86ce-9bfce33025e4"},"userName":"sp5mcwxfzep5c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=0&filter=userName%20eq%20%22sp5mcwxfzep5c-ada%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=1&count=0&filter=userName%20eq%20%22sp5mcwxfzep5c%40example.com%22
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2676d5d5-1865-496b-b9aa-4a4a129f8fb4","externalId":"sp5mcwxbc5xwn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.112Z","lastModified":"2026-12-24T19:53:00.112Z","location":"http://127.0.0.1:38545/scim/v2/Users/2676d5d5-1865-496b-b9aa-4a4a129f8fb4"},"userName":"sp5mcwxbc5xwn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0391afce-74c5-4ed8-bfa0-b5af0d40aab9","externalId":"sp5mcwxbc5xwn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:00.118Z","lastModified":"2026-12-24T19:53:00.118Z","location":"http://127.0.0.1:38545/scim/v2/Users/0391afce-74c5-4ed8-bfa0-b5af0d40aab9"},"userName":"sp5mcwxbc5xwn-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=2&count=1&attributes=userName&filter=userName%20sw%20%22sp5mcwxbc5xwn%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"0391afce-74c5-4ed8-bfa0-b5af0d40aab9","userName":"sp5mcwxbc5xwn-ben@example.com"}],"startIndex":2,"itemsPerPage":1,"totalResults":2}'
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f325aa7f-c731-4640-bcf9-4299f0df6bf6","externalId":"sp5mcwx3vd6hj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.156Z","lastModified":"2026-12-24T19:52:55.156Z","location":"http://127.0.0.1:38545/scim/v2/Users/f325aa7f-c731-4640-bcf9-4299f0df6bf6"},"userName":"sp5mcwx3vd6hj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"58fdc228-4113-49a3-8f8b-0cfa05a1695e","externalId":"sp5mcwx3vd6hj-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.163Z","lastModified":"2026-12-24T19:52:55.163Z","location":"http://127.0.0.1:38545/scim/v2/Users/58fdc228-4113-49a3-8f8b-0cfa05a1695e"},"userName":"sp5mcwx3vd6hj-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4d3dca7-2df7-462e-8057-0e45aa234080","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.169Z","lastModified":"2026-12-24T19:52:55.169Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4d3dca7-2df7-462e-8057-0e45aa234080"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"72b29f2d-9891-4098-9801-ed9ba7ca6e37","externalId":"sp5mcwx3vd6hj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.178Z","lastModified":"2026-12-24T19:52:55.178Z","location":"http://127.0.0.1:38545/scim/v2/Users/72b29f2d-9891-4098-9801-ed9ba7ca6e37"},"userName":"sp5mcwx3vd6hj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d8a193e-ac98-43bd-86aa-7fe356fe87e2","externalId":"sp5mcwx3vd6hj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.192Z","lastModified":"2026-12-24T19:52:55.192Z","location":"http://127.0.0.1:38545/scim/v2/Users/7d8a193e-ac98-43bd-86aa-7fe356fe87e2"},"userName":"sp5mcwx3vd6hj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=2&count=2&sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwx3vd6hj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"72b29f2d-9891-4098-9801-ed9ba7ca6e37","externalId":"sp5mcwx3vd6hj-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.178Z","lastModified":"2026-12-24T19:52:55.178Z","location":"http://127.0.0.1:38545/scim/v2/Users/72b29f2d-9891-4098-9801-ed9ba7ca6e37"},"userName":"sp5mcwx3vd6hj-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f325aa7f-c731-4640-bcf9-4299f0df6bf6","externalId":"sp5mcwx3vd6hj-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.156Z","lastModified":"2026-12-24T19:52:55.156Z","location":"http://127.0.0.1:38545/scim/v2/Users/f325aa7f-c731-4640-bcf9-4299f0df6bf6"},"userName":"sp5mcwx3vd6hj-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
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
    url: http://127.0.0.1:38545/scim/v2/Users?startIndex=4&count=2&sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwx3vd6hj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7d8a193e-ac98-43bd-86aa-7fe356fe87e2","externalId":"sp5mcwx3vd6hj-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.192Z","lastModified":"2026-12-24T19:52:55.192Z","location":"http://127.0.0.1:38545/scim/v2/Users/7d8a193e-ac98-43bd-86aa-7fe356fe87e2"},"userName":"sp5mcwx3vd6hj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3vd6hj","active":true,"emails":[{"value":"sp5mcwx3vd6hj-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a4d3dca7-2df7-462e-8057-0e45aa234080","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.169Z","lastModified":"2026-12-24T19:52:55.169Z","location":"http://127.0.0.1:38545/scim/v2/Users/a4d3dca7-2df7-462e-8057-0e45aa234080"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90909115-3f43-4d00-a104-6d583c39a5e6","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.592Z","lastModified":"2026-12-24T19:52:56.592Z","location":"http://127.0.0.1:38545/scim/v2/Users/90909115-3f43-4d00-a104-6d583c39a5e6"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"90909115-3f43-4d00-a104-6d583c39a5e6","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:56.592Z","lastModified":"2026-12-24T19:52:56.592Z","location":"http://127.0.0.1:38545/scim/v2/Users/90909115-3f43-4d00-a104-6d583c39a5e6"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxupaqiq","active":true,"emails":[{"value":"sp5mcwxupaqiq-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
