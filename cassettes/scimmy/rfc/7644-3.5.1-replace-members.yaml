---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxedb97o","emails":[{"primary":true,"type":"work","value":"sp5mcwxedb97o-ada@example.com"}],"externalId":"sp5mcwxedb97o-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxedb97o-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-as-read
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5fdf3ce5-c9df-41d2-b302-f44c07be653e","externalId":"sp5mcwxedb97o-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.754Z","lastModified":"2026-12-20T06:34:41.754Z","location":"http://127.0.0.1:38319/scim/v2/Users/5fdf3ce5-c9df-41d2-b302-f44c07be653e"},"userName":"sp5mcwxedb97o-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxedb97o","active":true,"emails":[{"value":"sp5mcwxedb97o-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxedb97o-ops","members":[{"value":"5fdf3ce5-c9df-41d2-b302-f44c07be653e"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-as-read
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"596a16e1-afef-46b5-8dc6-6594ea1e1323","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.817Z","lastModified":"2026-12-20T06:34:41.817Z","location":"http://127.0.0.1:38319/scim/v2/Groups/596a16e1-afef-46b5-8dc6-6594ea1e1323"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"5fdf3ce5-c9df-41d2-b302-f44c07be653e"}]}'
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
      - rfc.replace.group-as-read
    url: http://127.0.0.1:38319/scim/v2/Groups/596a16e1-afef-46b5-8dc6-6594ea1e1323
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"596a16e1-afef-46b5-8dc6-6594ea1e1323","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.817Z","lastModified":"2026-12-20T06:34:41.817Z","location":"http://127.0.0.1:38319/scim/v2/Groups/596a16e1-afef-46b5-8dc6-6594ea1e1323"},"displayName":"sp5mcwxedb97o-ops","members":[{"value":"5fdf3ce5-c9df-41d2-b302-f44c07be653e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxedb97o-platform","id":"596a16e1-afef-46b5-8dc6-6594ea1e1323","members":[{"value":"5fdf3ce5-c9df-41d2-b302-f44c07be653e"}],"meta":{"created":"2026-12-20T06:34:41.817Z","lastModified":"2026-12-20T06:34:41.817Z","location":"http://127.0.0.1:38319/scim/v2/Groups/596a16e1-afef-46b5-8dc6-6594ea1e1323","resourceType":"Group"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.group-as-read
    url: http://127.0.0.1:38319/scim/v2/Groups/596a16e1-afef-46b5-8dc6-6594ea1e1323
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"596a16e1-afef-46b5-8dc6-6594ea1e1323","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.817Z","lastModified":"2026-12-20T06:34:41.876Z","location":"http://127.0.0.1:38319/scim/v2/Groups/596a16e1-afef-46b5-8dc6-6594ea1e1323"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"5fdf3ce5-c9df-41d2-b302-f44c07be653e"}]}'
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
      - rfc.replace.group-as-read
    url: http://127.0.0.1:38319/scim/v2/Groups/596a16e1-afef-46b5-8dc6-6594ea1e1323
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"596a16e1-afef-46b5-8dc6-6594ea1e1323","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.817Z","lastModified":"2026-12-20T06:34:41.876Z","location":"http://127.0.0.1:38319/scim/v2/Groups/596a16e1-afef-46b5-8dc6-6594ea1e1323"},"displayName":"sp5mcwxedb97o-platform","members":[{"value":"5fdf3ce5-c9df-41d2-b302-f44c07be653e"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxevhqa1","emails":[{"primary":true,"type":"work","value":"sp5mcwxevhqa1-ada@example.com"}],"externalId":"sp5mcwxevhqa1-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxevhqa1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f429591d-34bc-4fa0-8531-5091669c12e4","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.250Z","lastModified":"2026-12-20T06:34:40.250Z","location":"http://127.0.0.1:38319/scim/v2/Users/f429591d-34bc-4fa0-8531-5091669c12e4"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxevhqa1","active":true,"emails":[{"value":"sp5mcwxevhqa1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"f429591d-34bc-4fa0-8531-5091669c12e4"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"833200a9-75da-494c-afbf-bb7234e0d0e8","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.370Z","lastModified":"2026-12-20T06:34:40.370Z","location":"http://127.0.0.1:38319/scim/v2/Groups/833200a9-75da-494c-afbf-bb7234e0d0e8"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"f429591d-34bc-4fa0-8531-5091669c12e4"}]}'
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
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups/833200a9-75da-494c-afbf-bb7234e0d0e8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"833200a9-75da-494c-afbf-bb7234e0d0e8","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.370Z","lastModified":"2026-12-20T06:34:40.370Z","location":"http://127.0.0.1:38319/scim/v2/Groups/833200a9-75da-494c-afbf-bb7234e0d0e8"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"f429591d-34bc-4fa0-8531-5091669c12e4"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxevhqa1-admins","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6838f296-761c-4f02-8343-8c0aca4b9450","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.466Z","lastModified":"2026-12-20T06:34:40.466Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6838f296-761c-4f02-8343-8c0aca4b9450"},"displayName":"sp5mcwxevhqa1-admins"}'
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
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Users/f429591d-34bc-4fa0-8531-5091669c12e4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f429591d-34bc-4fa0-8531-5091669c12e4","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.250Z","lastModified":"2026-12-20T06:34:40.250Z","location":"http://127.0.0.1:38319/scim/v2/Users/f429591d-34bc-4fa0-8531-5091669c12e4"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxevhqa1","active":true,"emails":[{"value":"sp5mcwxevhqa1-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxevhqa1","emails":[{"primary":true,"type":"work","value":"sp5mcwxevhqa1-ada@example.com"}],"externalId":"sp5mcwxevhqa1-ada-ext","groups":[{"value":"6838f296-761c-4f02-8343-8c0aca4b9450"}],"name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxevhqa1-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Users/f429591d-34bc-4fa0-8531-5091669c12e4
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f429591d-34bc-4fa0-8531-5091669c12e4","externalId":"sp5mcwxevhqa1-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.250Z","lastModified":"2026-12-20T06:34:40.559Z","location":"http://127.0.0.1:38319/scim/v2/Users/f429591d-34bc-4fa0-8531-5091669c12e4"},"userName":"sp5mcwxevhqa1-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxevhqa1","active":true,"emails":[{"value":"sp5mcwxevhqa1-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups/6838f296-761c-4f02-8343-8c0aca4b9450
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"6838f296-761c-4f02-8343-8c0aca4b9450","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.466Z","lastModified":"2026-12-20T06:34:40.466Z","location":"http://127.0.0.1:38319/scim/v2/Groups/6838f296-761c-4f02-8343-8c0aca4b9450"},"displayName":"sp5mcwxevhqa1-admins"}'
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
      - rfc.replace.groups-ignored
    url: http://127.0.0.1:38319/scim/v2/Groups/833200a9-75da-494c-afbf-bb7234e0d0e8
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"833200a9-75da-494c-afbf-bb7234e0d0e8","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.370Z","lastModified":"2026-12-20T06:34:40.370Z","location":"http://127.0.0.1:38319/scim/v2/Groups/833200a9-75da-494c-afbf-bb7234e0d0e8"},"displayName":"sp5mcwxevhqa1-ops","members":[{"value":"f429591d-34bc-4fa0-8531-5091669c12e4"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-ada@example.com"}],"externalId":"sp5mcwxt13pim-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a98b0985-a19e-41d5-952f-373e3a86b13c","externalId":"sp5mcwxt13pim-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.738Z","lastModified":"2026-12-20T06:34:41.738Z","location":"http://127.0.0.1:38319/scim/v2/Users/a98b0985-a19e-41d5-952f-373e3a86b13c"},"userName":"sp5mcwxt13pim-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-ben@example.com"}],"externalId":"sp5mcwxt13pim-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"043416f6-3be8-4f17-afeb-a5bdeab576c6","externalId":"sp5mcwxt13pim-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.761Z","lastModified":"2026-12-20T06:34:41.761Z","location":"http://127.0.0.1:38319/scim/v2/Users/043416f6-3be8-4f17-afeb-a5bdeab576c6"},"userName":"sp5mcwxt13pim-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxt13pim","emails":[{"primary":true,"type":"work","value":"sp5mcwxt13pim-cy@example.com"}],"externalId":"sp5mcwxt13pim-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxt13pim-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a56927df-a898-48be-8ebe-893ca1635b07","externalId":"sp5mcwxt13pim-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.777Z","lastModified":"2026-12-20T06:34:41.777Z","location":"http://127.0.0.1:38319/scim/v2/Users/a56927df-a898-48be-8ebe-893ca1635b07"},"userName":"sp5mcwxt13pim-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxt13pim","active":true,"emails":[{"value":"sp5mcwxt13pim-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"a98b0985-a19e-41d5-952f-373e3a86b13c"},{"value":"043416f6-3be8-4f17-afeb-a5bdeab576c6"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8fab40-3098-474f-be95-14f654b3b531","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.868Z","lastModified":"2026-12-20T06:34:41.868Z","location":"http://127.0.0.1:38319/scim/v2/Groups/5e8fab40-3098-474f-be95-14f654b3b531"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"a98b0985-a19e-41d5-952f-373e3a86b13c"},{"value":"043416f6-3be8-4f17-afeb-a5bdeab576c6"}]}'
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
      - rfc.replace.members
    url: http://127.0.0.1:38319/scim/v2/Groups/5e8fab40-3098-474f-be95-14f654b3b531
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8fab40-3098-474f-be95-14f654b3b531","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.868Z","lastModified":"2026-12-20T06:34:41.868Z","location":"http://127.0.0.1:38319/scim/v2/Groups/5e8fab40-3098-474f-be95-14f654b3b531"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"a98b0985-a19e-41d5-952f-373e3a86b13c"},{"value":"043416f6-3be8-4f17-afeb-a5bdeab576c6"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxt13pim-ops","members":[{"value":"043416f6-3be8-4f17-afeb-a5bdeab576c6"},{"value":"a56927df-a898-48be-8ebe-893ca1635b07"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.members
    url: http://127.0.0.1:38319/scim/v2/Groups/5e8fab40-3098-474f-be95-14f654b3b531
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8fab40-3098-474f-be95-14f654b3b531","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.868Z","lastModified":"2026-12-20T06:34:42.034Z","location":"http://127.0.0.1:38319/scim/v2/Groups/5e8fab40-3098-474f-be95-14f654b3b531"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"043416f6-3be8-4f17-afeb-a5bdeab576c6"},{"value":"a56927df-a898-48be-8ebe-893ca1635b07"}]}'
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
      - rfc.replace.members
    url: http://127.0.0.1:38319/scim/v2/Groups/5e8fab40-3098-474f-be95-14f654b3b531
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"5e8fab40-3098-474f-be95-14f654b3b531","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.868Z","lastModified":"2026-12-20T06:34:42.034Z","location":"http://127.0.0.1:38319/scim/v2/Groups/5e8fab40-3098-474f-be95-14f654b3b531"},"displayName":"sp5mcwxt13pim-ops","members":[{"value":"043416f6-3be8-4f17-afeb-a5bdeab576c6"},{"value":"a56927df-a898-48be-8ebe-893ca1635b07"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxx9a07c","emails":[{"primary":true,"type":"work","value":"sp5mcwxx9a07c-ada@example.com"}],"externalId":"sp5mcwxx9a07c-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxx9a07c-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f3c5f165-85cf-4eaf-a333-0326e85b5555","externalId":"sp5mcwxx9a07c-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:40.249Z","lastModified":"2026-12-20T06:34:40.249Z","location":"http://127.0.0.1:38319/scim/v2/Users/f3c5f165-85cf-4eaf-a333-0326e85b5555"},"userName":"sp5mcwxx9a07c-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxx9a07c","active":true,"emails":[{"value":"sp5mcwxx9a07c-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f3c5f165-85cf-4eaf-a333-0326e85b5555"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b81d7222-c8e7-4762-8011-a160547eca39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.315Z","lastModified":"2026-12-20T06:34:40.315Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b81d7222-c8e7-4762-8011-a160547eca39"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f3c5f165-85cf-4eaf-a333-0326e85b5555"}]}'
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
      - rfc.replace.no-members
    url: http://127.0.0.1:38319/scim/v2/Groups/b81d7222-c8e7-4762-8011-a160547eca39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b81d7222-c8e7-4762-8011-a160547eca39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.315Z","lastModified":"2026-12-20T06:34:40.315Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b81d7222-c8e7-4762-8011-a160547eca39"},"displayName":"sp5mcwxx9a07c-ops","members":[{"value":"f3c5f165-85cf-4eaf-a333-0326e85b5555"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f3c5f165-85cf-4eaf-a333-0326e85b5555"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4e5568f9-31e1-4174-83af-6ff1c4251267","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.373Z","lastModified":"2026-12-20T06:34:40.373Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4e5568f9-31e1-4174-83af-6ff1c4251267"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f3c5f165-85cf-4eaf-a333-0326e85b5555"}]}'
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
      - rfc.replace.no-members
    url: http://127.0.0.1:38319/scim/v2/Groups/4e5568f9-31e1-4174-83af-6ff1c4251267
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4e5568f9-31e1-4174-83af-6ff1c4251267","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.373Z","lastModified":"2026-12-20T06:34:40.373Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4e5568f9-31e1-4174-83af-6ff1c4251267"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f3c5f165-85cf-4eaf-a333-0326e85b5555"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxx9a07c-ops","members":[],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.no-members
    url: http://127.0.0.1:38319/scim/v2/Groups/b81d7222-c8e7-4762-8011-a160547eca39
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b81d7222-c8e7-4762-8011-a160547eca39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.315Z","lastModified":"2026-12-20T06:34:40.446Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b81d7222-c8e7-4762-8011-a160547eca39"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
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
      - rfc.replace.no-members
    url: http://127.0.0.1:38319/scim/v2/Groups/b81d7222-c8e7-4762-8011-a160547eca39
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"b81d7222-c8e7-4762-8011-a160547eca39","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.315Z","lastModified":"2026-12-20T06:34:40.446Z","location":"http://127.0.0.1:38319/scim/v2/Groups/b81d7222-c8e7-4762-8011-a160547eca39"},"displayName":"sp5mcwxx9a07c-ops","members":[]}'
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
      - rfc.replace.no-members
    url: http://127.0.0.1:38319/scim/v2/Groups/4e5568f9-31e1-4174-83af-6ff1c4251267
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"4e5568f9-31e1-4174-83af-6ff1c4251267","meta":{"resourceType":"Group","created":"2026-12-20T06:34:40.373Z","lastModified":"2026-12-20T06:34:40.373Z","location":"http://127.0.0.1:38319/scim/v2/Groups/4e5568f9-31e1-4174-83af-6ff1c4251267"},"displayName":"sp5mcwxx9a07c-dev","members":[{"value":"f3c5f165-85cf-4eaf-a333-0326e85b5555"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxyy5567","emails":[{"primary":true,"type":"work","value":"sp5mcwxyy5567-ada@example.com"}],"externalId":"sp5mcwxyy5567-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxyy5567-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.unknown-member
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c4d8d95d-74da-49d1-b5d0-f9f705a52371","externalId":"sp5mcwxyy5567-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:44.629Z","lastModified":"2026-12-20T06:34:44.629Z","location":"http://127.0.0.1:38319/scim/v2/Users/c4d8d95d-74da-49d1-b5d0-f9f705a52371"},"userName":"sp5mcwxyy5567-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxyy5567","active":true,"emails":[{"value":"sp5mcwxyy5567-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyy5567-ops","members":[{"value":"c4d8d95d-74da-49d1-b5d0-f9f705a52371"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.unknown-member
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1fa9bfa4-8a6a-441e-8bac-37966d650b6b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.801Z","lastModified":"2026-12-20T06:34:44.801Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1fa9bfa4-8a6a-441e-8bac-37966d650b6b"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"c4d8d95d-74da-49d1-b5d0-f9f705a52371"}]}'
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
      - rfc.replace.unknown-member
    url: http://127.0.0.1:38319/scim/v2/Groups/1fa9bfa4-8a6a-441e-8bac-37966d650b6b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1fa9bfa4-8a6a-441e-8bac-37966d650b6b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.801Z","lastModified":"2026-12-20T06:34:44.801Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1fa9bfa4-8a6a-441e-8bac-37966d650b6b"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"c4d8d95d-74da-49d1-b5d0-f9f705a52371"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxyy5567-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"c4d8d95d-74da-49d1-b5d0-f9f705a52371"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.unknown-member
    url: http://127.0.0.1:38319/scim/v2/Groups/1fa9bfa4-8a6a-441e-8bac-37966d650b6b
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1fa9bfa4-8a6a-441e-8bac-37966d650b6b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.801Z","lastModified":"2026-12-20T06:34:44.842Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1fa9bfa4-8a6a-441e-8bac-37966d650b6b"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"c4d8d95d-74da-49d1-b5d0-f9f705a52371"}]}'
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
      - rfc.replace.unknown-member
    url: http://127.0.0.1:38319/scim/v2/Groups/1fa9bfa4-8a6a-441e-8bac-37966d650b6b
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1fa9bfa4-8a6a-441e-8bac-37966d650b6b","meta":{"resourceType":"Group","created":"2026-12-20T06:34:44.801Z","lastModified":"2026-12-20T06:34:44.842Z","location":"http://127.0.0.1:38319/scim/v2/Groups/1fa9bfa4-8a6a-441e-8bac-37966d650b6b"},"displayName":"sp5mcwxyy5567-ops","members":[{"value":"2beb8af6-f0fe-4000-8000-59a41564d1b6"},{"value":"c4d8d95d-74da-49d1-b5d0-f9f705a52371"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxzrtyyi","emails":[{"primary":true,"type":"work","value":"sp5mcwxzrtyyi-ada@example.com"}],"externalId":"sp5mcwxzrtyyi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzrtyyi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25416086-d0c9-4760-b2f6-a14bb358e1f3","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.768Z","lastModified":"2026-12-20T06:34:41.768Z","location":"http://127.0.0.1:38319/scim/v2/Users/25416086-d0c9-4760-b2f6-a14bb358e1f3"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzrtyyi","active":true,"emails":[{"value":"sp5mcwxzrtyyi-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"25416086-d0c9-4760-b2f6-a14bb358e1f3"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"104266a7-e674-45df-80fe-0ff4f422e2f4","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.825Z","lastModified":"2026-12-20T06:34:41.825Z","location":"http://127.0.0.1:38319/scim/v2/Groups/104266a7-e674-45df-80fe-0ff4f422e2f4"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"25416086-d0c9-4760-b2f6-a14bb358e1f3"}]}'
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
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Groups/104266a7-e674-45df-80fe-0ff4f422e2f4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"104266a7-e674-45df-80fe-0ff4f422e2f4","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.825Z","lastModified":"2026-12-20T06:34:41.825Z","location":"http://127.0.0.1:38319/scim/v2/Groups/104266a7-e674-45df-80fe-0ff4f422e2f4"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"25416086-d0c9-4760-b2f6-a14bb358e1f3"}]}'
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
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Users/25416086-d0c9-4760-b2f6-a14bb358e1f3
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25416086-d0c9-4760-b2f6-a14bb358e1f3","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.768Z","lastModified":"2026-12-20T06:34:41.768Z","location":"http://127.0.0.1:38319/scim/v2/Users/25416086-d0c9-4760-b2f6-a14bb358e1f3"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxzrtyyi","active":true,"emails":[{"value":"sp5mcwxzrtyyi-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxzrtyyi","emails":[{"primary":true,"type":"work","value":"sp5mcwxzrtyyi-ada@example.com"}],"externalId":"sp5mcwxzrtyyi-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxzrtyyi-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Users/25416086-d0c9-4760-b2f6-a14bb358e1f3
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"25416086-d0c9-4760-b2f6-a14bb358e1f3","externalId":"sp5mcwxzrtyyi-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:34:41.768Z","lastModified":"2026-12-20T06:34:41.902Z","location":"http://127.0.0.1:38319/scim/v2/Users/25416086-d0c9-4760-b2f6-a14bb358e1f3"},"userName":"sp5mcwxzrtyyi-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxzrtyyi","active":true,"emails":[{"value":"sp5mcwxzrtyyi-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.replace.user-keeps-memberships
    url: http://127.0.0.1:38319/scim/v2/Groups/104266a7-e674-45df-80fe-0ff4f422e2f4
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"104266a7-e674-45df-80fe-0ff4f422e2f4","meta":{"resourceType":"Group","created":"2026-12-20T06:34:41.825Z","lastModified":"2026-12-20T06:34:41.825Z","location":"http://127.0.0.1:38319/scim/v2/Groups/104266a7-e674-45df-80fe-0ff4f422e2f4"},"displayName":"sp5mcwxzrtyyi-ops","members":[{"value":"25416086-d0c9-4760-b2f6-a14bb358e1f3"}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
