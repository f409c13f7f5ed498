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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c12cd810-411c-460f-9e43-2ca9d1138885","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.180Z","lastModified":"2026-12-20T06:50:35.180Z","location":"http://127.0.0.1:37045/scim/v2/Users/c12cd810-411c-460f-9e43-2ca9d1138885"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37045/scim/v2/Users/c12cd810-411c-460f-9e43-2ca9d1138885
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c12cd810-411c-460f-9e43-2ca9d1138885","externalId":"sp5mcwxv0imu9-a-sp5mcwxv0imu9-b","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.180Z","lastModified":"2026-12-20T06:50:35.180Z","location":"http://127.0.0.1:37045/scim/v2/Users/c12cd810-411c-460f-9e43-2ca9d1138885"},"userName":"sp5mcwxv0imu9-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-a%22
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=externalId%20eq%20%22sp5mcwxv0imu9-b%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64e99a2e-eec5-4028-9742-df31a653a17e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.183Z","lastModified":"2026-12-20T06:50:35.183Z","location":"http://127.0.0.1:37045/scim/v2/Groups/64e99a2e-eec5-4028-9742-df31a653a17e"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/64e99a2e-eec5-4028-9742-df31a653a17e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"64e99a2e-eec5-4028-9742-df31a653a17e","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.183Z","lastModified":"2026-12-20T06:50:35.183Z","location":"http://127.0.0.1:37045/scim/v2/Groups/64e99a2e-eec5-4028-9742-df31a653a17e"},"displayName":"sp5mcwxbbwp03-a-sp5mcwxbbwp03-b"}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-a%22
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxbbwp03-b%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0f935f7a-30fa-47c4-bb68-3f3e0de40f21","externalId":"sp5mcwxum9pam-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.145Z","lastModified":"2026-12-20T06:50:36.145Z","location":"http://127.0.0.1:37045/scim/v2/Users/0f935f7a-30fa-47c4-bb68-3f3e0de40f21"},"userName":"sp5mcwxum9pam-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxum9pam%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f1a5e9c8-5d74-49e3-a70c-fb28584b9f3a","externalId":"sp5mcwxecu0mr-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.448Z","lastModified":"2026-12-20T06:50:35.448Z","location":"http://127.0.0.1:37045/scim/v2/Users/f1a5e9c8-5d74-49e3-a70c-fb28584b9f3a"},"userName":"sp5mcwxecu0mr-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d0f94861-979a-4ec1-82f5-065a483f036d","externalId":"sp5mcwxecu0mr-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.476Z","lastModified":"2026-12-20T06:50:35.476Z","location":"http://127.0.0.1:37045/scim/v2/Users/d0f94861-979a-4ec1-82f5-065a483f036d"},"userName":"sp5mcwxecu0mr-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    body: '{"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"f1a5e9c8-5d74-49e3-a70c-fb28584b9f3a"},{"value":"d0f94861-979a-4ec1-82f5-065a483f036d"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8947568e-e4e3-4f43-a8f6-a2201b757931","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.528Z","lastModified":"2026-12-20T06:50:35.528Z","location":"http://127.0.0.1:37045/scim/v2/Groups/8947568e-e4e3-4f43-a8f6-a2201b757931"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"f1a5e9c8-5d74-49e3-a70c-fb28584b9f3a"},{"value":"d0f94861-979a-4ec1-82f5-065a483f036d"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups/8947568e-e4e3-4f43-a8f6-a2201b757931
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8947568e-e4e3-4f43-a8f6-a2201b757931","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.528Z","lastModified":"2026-12-20T06:50:35.528Z","location":"http://127.0.0.1:37045/scim/v2/Groups/8947568e-e4e3-4f43-a8f6-a2201b757931"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"f1a5e9c8-5d74-49e3-a70c-fb28584b9f3a"},{"value":"d0f94861-979a-4ec1-82f5-065a483f036d"}]}'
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
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxecu0mr-ops%22%20and%20members.value%20eq%20%22f1a5e9c8-5d74-49e3-a70c-fb28584b9f3a%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"8947568e-e4e3-4f43-a8f6-a2201b757931","meta":{"resourceType":"Group","created":"2026-12-20T06:50:35.528Z","lastModified":"2026-12-20T06:50:35.528Z","location":"http://127.0.0.1:37045/scim/v2/Groups/8947568e-e4e3-4f43-a8f6-a2201b757931"},"displayName":"sp5mcwxecu0mr-ops","members":[{"value":"f1a5e9c8-5d74-49e3-a70c-fb28584b9f3a"},{"value":"d0f94861-979a-4ec1-82f5-065a483f036d"}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"32945d1f-17fe-4c14-8de9-61de7c933a9e","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.134Z","lastModified":"2026-12-20T06:50:36.134Z","location":"http://127.0.0.1:37045/scim/v2/Users/32945d1f-17fe-4c14-8de9-61de7c933a9e"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/32945d1f-17fe-4c14-8de9-61de7c933a9e
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"32945d1f-17fe-4c14-8de9-61de7c933a9e","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.134Z","lastModified":"2026-12-20T06:50:36.134Z","location":"http://127.0.0.1:37045/scim/v2/Users/32945d1f-17fe-4c14-8de9-61de7c933a9e"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxdf32f0-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User","urn:ietf:params:scim:schemas:extension:enterprise:2.0:User"],"id":"32945d1f-17fe-4c14-8de9-61de7c933a9e","externalId":"sp5mcwxdf32f0-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.134Z","lastModified":"2026-12-20T06:50:36.134Z","location":"http://127.0.0.1:37045/scim/v2/Users/32945d1f-17fe-4c14-8de9-61de7c933a9e"},"userName":"sp5mcwxdf32f0-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fefa2ce0-cea3-4bee-8e69-fa9656d619f1","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.131Z","lastModified":"2026-12-20T06:50:36.131Z","location":"http://127.0.0.1:37045/scim/v2/Users/fefa2ce0-cea3-4bee-8e69-fa9656d619f1"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/fefa2ce0-cea3-4bee-8e69-fa9656d619f1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fefa2ce0-cea3-4bee-8e69-fa9656d619f1","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.131Z","lastModified":"2026-12-20T06:50:36.131Z","location":"http://127.0.0.1:37045/scim/v2/Users/fefa2ce0-cea3-4bee-8e69-fa9656d619f1"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxsrxr54-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fefa2ce0-cea3-4bee-8e69-fa9656d619f1","externalId":"sp5mcwxsrxr54-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.131Z","lastModified":"2026-12-20T06:50:36.131Z","location":"http://127.0.0.1:37045/scim/v2/Users/fefa2ce0-cea3-4bee-8e69-fa9656d619f1"},"userName":"sp5mcwxsrxr54-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1851d0d7-8600-4dc4-9437-f9fbd97391ab","externalId":"sp5mcwxfzep5c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.146Z","lastModified":"2026-12-20T06:50:36.146Z","location":"http://127.0.0.1:37045/scim/v2/Users/1851d0d7-8600-4dc4-9437-f9fbd97391ab"},"userName":"sp5mcwxfzep5c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=1&count=0&filter=userName%20eq%20%22sp5mcwxfzep5c%40example.com%22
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"776bd231-4249-4bbb-97af-9bc5e7bb019e","externalId":"sp5mcwxbc5xwn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.149Z","lastModified":"2026-12-20T06:50:36.149Z","location":"http://127.0.0.1:37045/scim/v2/Users/776bd231-4249-4bbb-97af-9bc5e7bb019e"},"userName":"sp5mcwxbc5xwn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"02330a40-c0b3-4cdb-828b-4f3cd421d44e","externalId":"sp5mcwxbc5xwn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.170Z","lastModified":"2026-12-20T06:50:36.170Z","location":"http://127.0.0.1:37045/scim/v2/Users/02330a40-c0b3-4cdb-828b-4f3cd421d44e"},"userName":"sp5mcwxbc5xwn-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=2&count=1&attributes=userName&filter=userName%20sw%20%22sp5mcwxbc5xwn%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"02330a40-c0b3-4cdb-828b-4f3cd421d44e","userName":"sp5mcwxbc5xwn-ben@example.com"}],"startIndex":2,"itemsPerPage":1,"totalResults":2}'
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1b3f030-b864-44db-b798-ba5005507dca","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.128Z","lastModified":"2026-12-20T06:50:36.128Z","location":"http://127.0.0.1:37045/scim/v2/Users/a1b3f030-b864-44db-b798-ba5005507dca"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a37cef5-4ccd-450c-9c13-c1cd75777656","externalId":"sp5mcwx3vd6hj-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.150Z","lastModified":"2026-12-20T06:50:36.150Z","location":"http://127.0.0.1:37045/scim/v2/Users/1a37cef5-4ccd-450c-9c13-c1cd75777656"},"userName":"sp5mcwx3vd6hj-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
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
    url: http://127.0.0.1:37045/scim/v2/Users?startIndex=2&count=1&sortBy=userName&sortOrder=descending&filter=userName%20sw%20%22sp5mcwx3vd6hj%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a1b3f030-b864-44db-b798-ba5005507dca","externalId":"sp5mcwx3vd6hj-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.128Z","lastModified":"2026-12-20T06:50:36.128Z","location":"http://127.0.0.1:37045/scim/v2/Users/a1b3f030-b864-44db-b798-ba5005507dca"},"userName":"sp5mcwx3vd6hj-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b0a0f4b-713c-4d4c-8d45-1a3d1c781af6","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.142Z","lastModified":"2026-12-20T06:50:36.142Z","location":"http://127.0.0.1:37045/scim/v2/Users/7b0a0f4b-713c-4d4c-8d45-1a3d1c781af6"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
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
    url: http://127.0.0.1:37045/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b0a0f4b-713c-4d4c-8d45-1a3d1c781af6","externalId":"sp5mcwxupaqiq-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.142Z","lastModified":"2026-12-20T06:50:36.142Z","location":"http://127.0.0.1:37045/scim/v2/Users/7b0a0f4b-713c-4d4c-8d45-1a3d1c781af6"},"userName":"sp5mcwxupaqiq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxupaqiq","active":true,"emails":[{"value":"sp5mcwxupaqiq-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
