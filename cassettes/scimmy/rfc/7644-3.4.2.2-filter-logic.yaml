---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwb1we6","emails":[{"primary":true,"type":"work","value":"sp5mcwxwb1we6-ada.mail@example.com"}],"externalId":"sp5mcwxwb1we6-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwb1we6-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.and
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32912a0b-89a3-48de-bd3d-3e029f53228e","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.831Z","lastModified":"2026-12-24T20:43:33.831Z","location":"http://127.0.0.1:37625/scim/v2/Users/32912a0b-89a3-48de-bd3d-3e029f53228e"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwb1we6","emails":[{"primary":true,"type":"work","value":"sp5mcwxwb1we6-ben.mail@example.com"}],"externalId":"sp5mcwxwb1we6-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwb1we6-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.and
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"bc95b244-ebb2-4dc5-89c1-7328108175c0","externalId":"sp5mcwxwb1we6-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.833Z","lastModified":"2026-12-24T20:43:33.833Z","location":"http://127.0.0.1:37625/scim/v2/Users/bc95b244-ebb2-4dc5-89c1-7328108175c0"},"userName":"sp5mcwxwb1we6-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.and
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20userName%20eq%20%22sp5mcwxwb1we6-ben%40example.com%22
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
      - rfc.filter.and
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxwb1we6-ada%40example.com%22%20and%20id%20eq%20%2232912a0b-89a3-48de-bd3d-3e029f53228e%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"32912a0b-89a3-48de-bd3d-3e029f53228e","externalId":"sp5mcwxwb1we6-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:33.831Z","lastModified":"2026-12-24T20:43:33.831Z","location":"http://127.0.0.1:37625/scim/v2/Users/32912a0b-89a3-48de-bd3d-3e029f53228e"},"userName":"sp5mcwxwb1we6-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwb1we6","active":true,"emails":[{"value":"sp5mcwxwb1we6-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu952rv-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-logic
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9ca11ecd-dc81-4712-819a-0f84dea1c82c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.341Z","lastModified":"2026-12-24T20:43:36.341Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9ca11ecd-dc81-4712-819a-0f84dea1c82c"},"displayName":"sp5mcwxu952rv-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxu952rv-dev","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-logic
    url: http://127.0.0.1:37625/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"14039a58-06ef-4034-8483-174b1d7cb7a2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.344Z","lastModified":"2026-12-24T20:43:36.344Z","location":"http://127.0.0.1:37625/scim/v2/Groups/14039a58-06ef-4034-8483-174b1d7cb7a2"},"displayName":"sp5mcwxu952rv-dev"}'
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
      - rfc.filter.group-logic
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20and%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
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
      - rfc.filter.group-logic
    url: http://127.0.0.1:37625/scim/v2/Groups?filter=displayName%20eq%20%22sp5mcwxu952rv-ops%22%20or%20displayName%20eq%20%22sp5mcwxu952rv-dev%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"9ca11ecd-dc81-4712-819a-0f84dea1c82c","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.341Z","lastModified":"2026-12-24T20:43:36.341Z","location":"http://127.0.0.1:37625/scim/v2/Groups/9ca11ecd-dc81-4712-819a-0f84dea1c82c"},"displayName":"sp5mcwxu952rv-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"14039a58-06ef-4034-8483-174b1d7cb7a2","meta":{"resourceType":"Group","created":"2026-12-24T20:43:36.344Z","lastModified":"2026-12-24T20:43:36.344Z","location":"http://127.0.0.1:37625/scim/v2/Groups/14039a58-06ef-4034-8483-174b1d7cb7a2"},"displayName":"sp5mcwxu952rv-dev"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmbndmb","emails":[{"primary":true,"type":"work","value":"sp5mcwxmbndmb-ada.mail@example.com"}],"externalId":"sp5mcwxmbndmb-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmbndmb-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"091c3a49-a3aa-4e56-8960-7b8496aa0bfe","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.462Z","lastModified":"2026-12-24T20:43:36.462Z","location":"http://127.0.0.1:37625/scim/v2/Users/091c3a49-a3aa-4e56-8960-7b8496aa0bfe"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmbndmb","emails":[{"primary":true,"type":"work","value":"sp5mcwxmbndmb-ben.mail@example.com"}],"externalId":"sp5mcwxmbndmb-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmbndmb-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cb19726-0fc2-48c9-9385-c58e3d18dc92","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.471Z","lastModified":"2026-12-24T20:43:36.471Z","location":"http://127.0.0.1:37625/scim/v2/Users/8cb19726-0fc2-48c9-9385-c58e3d18dc92"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20AND%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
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
      - rfc.filter.logic-ignores-case
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxmbndmb-ada%40example.com%22%20OR%20userName%20eq%20%22sp5mcwxmbndmb-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"091c3a49-a3aa-4e56-8960-7b8496aa0bfe","externalId":"sp5mcwxmbndmb-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.462Z","lastModified":"2026-12-24T20:43:36.462Z","location":"http://127.0.0.1:37625/scim/v2/Users/091c3a49-a3aa-4e56-8960-7b8496aa0bfe"},"userName":"sp5mcwxmbndmb-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"8cb19726-0fc2-48c9-9385-c58e3d18dc92","externalId":"sp5mcwxmbndmb-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.471Z","lastModified":"2026-12-24T20:43:36.471Z","location":"http://127.0.0.1:37625/scim/v2/Users/8cb19726-0fc2-48c9-9385-c58e3d18dc92"},"userName":"sp5mcwxmbndmb-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmbndmb","active":true,"emails":[{"value":"sp5mcwxmbndmb-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaeqcjo","emails":[{"primary":true,"type":"work","value":"sp5mcwxaeqcjo-ada.mail@example.com"}],"externalId":"sp5mcwxaeqcjo-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaeqcjo-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7822ac78-0471-4142-a0b6-2182b2b12609","externalId":"sp5mcwxaeqcjo-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.405Z","lastModified":"2026-12-24T20:43:40.405Z","location":"http://127.0.0.1:37625/scim/v2/Users/7822ac78-0471-4142-a0b6-2182b2b12609"},"userName":"sp5mcwxaeqcjo-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaeqcjo","emails":[{"primary":true,"type":"work","value":"sp5mcwxaeqcjo-ben.mail@example.com"}],"externalId":"sp5mcwxaeqcjo-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaeqcjo-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f96dde5-0fc0-427f-9df2-c95423999edd","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.412Z","lastModified":"2026-12-24T20:43:40.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/1f96dde5-0fc0-427f-9df2-c95423999edd"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaeqcjo%22%20and%20not%20%28userName%20eq%20%22sp5mcwxaeqcjo-ada%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f96dde5-0fc0-427f-9df2-c95423999edd","externalId":"sp5mcwxaeqcjo-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.412Z","lastModified":"2026-12-24T20:43:40.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/1f96dde5-0fc0-427f-9df2-c95423999edd"},"userName":"sp5mcwxaeqcjo-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaeqcjo","active":true,"emails":[{"value":"sp5mcwxaeqcjo-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-ada.mail@example.com"}],"externalId":"sp5mcwx55yux3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f04f848a-e129-4239-83f5-9afd21004c6b","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.364Z","lastModified":"2026-12-24T20:43:36.364Z","location":"http://127.0.0.1:37625/scim/v2/Users/f04f848a-e129-4239-83f5-9afd21004c6b"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-ben.mail@example.com"}],"externalId":"sp5mcwx55yux3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f425eb87-e715-4bea-a1a5-993b42316c62","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.367Z","lastModified":"2026-12-24T20:43:36.367Z","location":"http://127.0.0.1:37625/scim/v2/Users/f425eb87-e715-4bea-a1a5-993b42316c62"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx55yux3","emails":[{"primary":true,"type":"work","value":"sp5mcwx55yux3-cy.mail@example.com"}],"externalId":"sp5mcwx55yux3-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx55yux3-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-compound
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b29712a-2c1a-4438-a2d0-89cfe5f2ba36","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.372Z","lastModified":"2026-12-24T20:43:36.372Z","location":"http://127.0.0.1:37625/scim/v2/Users/7b29712a-2c1a-4438-a2d0-89cfe5f2ba36"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-compound
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx55yux3%22%20and%20not%20%28userName%20eq%20%22sp5mcwx55yux3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx55yux3-ben%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f04f848a-e129-4239-83f5-9afd21004c6b","externalId":"sp5mcwx55yux3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.364Z","lastModified":"2026-12-24T20:43:36.364Z","location":"http://127.0.0.1:37625/scim/v2/Users/f04f848a-e129-4239-83f5-9afd21004c6b"},"userName":"sp5mcwx55yux3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f425eb87-e715-4bea-a1a5-993b42316c62","externalId":"sp5mcwx55yux3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.367Z","lastModified":"2026-12-24T20:43:36.367Z","location":"http://127.0.0.1:37625/scim/v2/Users/f425eb87-e715-4bea-a1a5-993b42316c62"},"userName":"sp5mcwx55yux3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7b29712a-2c1a-4438-a2d0-89cfe5f2ba36","externalId":"sp5mcwx55yux3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.372Z","lastModified":"2026-12-24T20:43:36.372Z","location":"http://127.0.0.1:37625/scim/v2/Users/7b29712a-2c1a-4438-a2d0-89cfe5f2ba36"},"userName":"sp5mcwx55yux3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx55yux3","active":true,"emails":[{"value":"sp5mcwx55yux3-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":3}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwm1845","emails":[{"primary":true,"type":"work","value":"sp5mcwxwm1845-ada.mail@example.com"}],"externalId":"sp5mcwxwm1845-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxwm1845-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2ffc20f-cf2b-45ac-837a-45b5180df15f","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.348Z","lastModified":"2026-12-24T20:43:38.348Z","location":"http://127.0.0.1:37625/scim/v2/Users/a2ffc20f-cf2b-45ac-837a-45b5180df15f"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwm1845","title":"engineer","active":true,"emails":[{"value":"sp5mcwxwm1845-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:37625/scim/v2/Users/a2ffc20f-cf2b-45ac-837a-45b5180df15f
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a2ffc20f-cf2b-45ac-837a-45b5180df15f","externalId":"sp5mcwxwm1845-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.348Z","lastModified":"2026-12-24T20:43:38.348Z","location":"http://127.0.0.1:37625/scim/v2/Users/a2ffc20f-cf2b-45ac-837a-45b5180df15f"},"userName":"sp5mcwxwm1845-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwm1845","title":"engineer","active":true,"emails":[{"value":"sp5mcwxwm1845-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwm1845","emails":[{"primary":true,"type":"work","value":"sp5mcwxwm1845-ben.mail@example.com"}],"externalId":"sp5mcwxwm1845-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwm1845-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b853620d-8067-47d1-ab30-40a7e5e4863a","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.360Z","lastModified":"2026-12-24T20:43:38.360Z","location":"http://127.0.0.1:37625/scim/v2/Users/b853620d-8067-47d1-ab30-40a7e5e4863a"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwm1845","active":true,"emails":[{"value":"sp5mcwxwm1845-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.not-missing-value
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwm1845%22%20and%20not%20%28title%20eq%20%22engineer%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b853620d-8067-47d1-ab30-40a7e5e4863a","externalId":"sp5mcwxwm1845-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:38.360Z","lastModified":"2026-12-24T20:43:38.360Z","location":"http://127.0.0.1:37625/scim/v2/Users/b853620d-8067-47d1-ab30-40a7e5e4863a"},"userName":"sp5mcwxwm1845-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwm1845","active":true,"emails":[{"value":"sp5mcwxwm1845-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-ada.mail@example.com"}],"externalId":"sp5mcwxrdfez3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"141f0aae-c920-4bfd-adba-6ed94814ffc9","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.317Z","lastModified":"2026-12-24T20:43:36.317Z","location":"http://127.0.0.1:37625/scim/v2/Users/141f0aae-c920-4bfd-adba-6ed94814ffc9"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-ben.mail@example.com"}],"externalId":"sp5mcwxrdfez3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78bfd8c3-385f-441a-adb3-7ae0847cabe2","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.320Z","lastModified":"2026-12-24T20:43:36.320Z","location":"http://127.0.0.1:37625/scim/v2/Users/78bfd8c3-385f-441a-adb3-7ae0847cabe2"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxrdfez3","emails":[{"primary":true,"type":"work","value":"sp5mcwxrdfez3-cy.mail@example.com"}],"externalId":"sp5mcwxrdfez3-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxrdfez3-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae816d5d-d873-4e8b-ba0e-7c89a94f2837","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.323Z","lastModified":"2026-12-24T20:43:36.323Z","location":"http://127.0.0.1:37625/scim/v2/Users/ae816d5d-d873-4e8b-ba0e-7c89a94f2837"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-cy.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.or
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"141f0aae-c920-4bfd-adba-6ed94814ffc9","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.317Z","lastModified":"2026-12-24T20:43:36.317Z","location":"http://127.0.0.1:37625/scim/v2/Users/141f0aae-c920-4bfd-adba-6ed94814ffc9"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"78bfd8c3-385f-441a-adb3-7ae0847cabe2","externalId":"sp5mcwxrdfez3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.320Z","lastModified":"2026-12-24T20:43:36.320Z","location":"http://127.0.0.1:37625/scim/v2/Users/78bfd8c3-385f-441a-adb3-7ae0847cabe2"},"userName":"sp5mcwxrdfez3-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.or
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxrdfez3-nobody%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-cy%40example.com%22%20or%20userName%20eq%20%22sp5mcwxrdfez3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"141f0aae-c920-4bfd-adba-6ed94814ffc9","externalId":"sp5mcwxrdfez3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.317Z","lastModified":"2026-12-24T20:43:36.317Z","location":"http://127.0.0.1:37625/scim/v2/Users/141f0aae-c920-4bfd-adba-6ed94814ffc9"},"userName":"sp5mcwxrdfez3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae816d5d-d873-4e8b-ba0e-7c89a94f2837","externalId":"sp5mcwxrdfez3-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.323Z","lastModified":"2026-12-24T20:43:36.323Z","location":"http://127.0.0.1:37625/scim/v2/Users/ae816d5d-d873-4e8b-ba0e-7c89a94f2837"},"userName":"sp5mcwxrdfez3-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxrdfez3","active":true,"emails":[{"value":"sp5mcwxrdfez3-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx4d2kue","emails":[{"primary":true,"type":"work","value":"sp5mcwx4d2kue-ada.mail@example.com"}],"externalId":"sp5mcwx4d2kue-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx4d2kue-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.or-lists-once
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"180edd9c-b7e2-4ed3-a470-64f9d2a7637e","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.389Z","lastModified":"2026-12-24T20:43:40.389Z","location":"http://127.0.0.1:37625/scim/v2/Users/180edd9c-b7e2-4ed3-a470-64f9d2a7637e"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4d2kue","active":true,"emails":[{"value":"sp5mcwx4d2kue-ada.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.or-lists-once
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwx4d2kue-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"180edd9c-b7e2-4ed3-a470-64f9d2a7637e","externalId":"sp5mcwx4d2kue-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:40.389Z","lastModified":"2026-12-24T20:43:40.389Z","location":"http://127.0.0.1:37625/scim/v2/Users/180edd9c-b7e2-4ed3-a470-64f9d2a7637e"},"userName":"sp5mcwx4d2kue-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx4d2kue","active":true,"emails":[{"value":"sp5mcwx4d2kue-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxlxzw1t","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxzw1t-ada.mail@example.com"}],"externalId":"sp5mcwxlxzw1t-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxzw1t-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.parentheses
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"de41cf41-2c00-4102-b1ba-c1b81236b819","externalId":"sp5mcwxlxzw1t-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.436Z","lastModified":"2026-12-24T20:43:36.436Z","location":"http://127.0.0.1:37625/scim/v2/Users/de41cf41-2c00-4102-b1ba-c1b81236b819"},"userName":"sp5mcwxlxzw1t-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxlxzw1t","emails":[{"primary":true,"type":"work","value":"sp5mcwxlxzw1t-ben.mail@example.com"}],"externalId":"sp5mcwxlxzw1t-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxlxzw1t-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.parentheses
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"309e5f45-6905-4e3b-bf8b-c1f2332fe171","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.443Z","lastModified":"2026-12-24T20:43:36.443Z","location":"http://127.0.0.1:37625/scim/v2/Users/309e5f45-6905-4e3b-bf8b-c1f2332fe171"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.parentheses
    url: http://127.0.0.1:37625/scim/v2/Users?filter=%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%20and%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"309e5f45-6905-4e3b-bf8b-c1f2332fe171","externalId":"sp5mcwxlxzw1t-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.443Z","lastModified":"2026-12-24T20:43:36.443Z","location":"http://127.0.0.1:37625/scim/v2/Users/309e5f45-6905-4e3b-bf8b-c1f2332fe171"},"userName":"sp5mcwxlxzw1t-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxlxzw1t","active":true,"emails":[{"value":"sp5mcwxlxzw1t-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.parentheses
    url: http://127.0.0.1:37625/scim/v2/Users?filter=%28%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%29%20and%20%28userName%20eq%20%22sp5mcwxlxzw1t-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxlxzw1t-ben%40example.com%22%29%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token '')'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxl3a71m","emails":[{"primary":true,"type":"work","value":"sp5mcwxl3a71m-ada.mail@example.com"}],"externalId":"sp5mcwxl3a71m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl3a71m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.precedence
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6435d07b-f99e-405f-80ec-d1d9bee132dc","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.407Z","lastModified":"2026-12-24T20:43:36.407Z","location":"http://127.0.0.1:37625/scim/v2/Users/6435d07b-f99e-405f-80ec-d1d9bee132dc"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxl3a71m","emails":[{"primary":true,"type":"work","value":"sp5mcwxl3a71m-ben.mail@example.com"}],"externalId":"sp5mcwxl3a71m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxl3a71m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.precedence
    url: http://127.0.0.1:37625/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b0a1c5f6-7ab4-46d6-858b-df4d7b220cb6","externalId":"sp5mcwxl3a71m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.412Z","lastModified":"2026-12-24T20:43:36.412Z","location":"http://127.0.0.1:37625/scim/v2/Users/b0a1c5f6-7ab4-46d6-858b-df4d7b220cb6"},"userName":"sp5mcwxl3a71m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ben.mail@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.precedence
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6435d07b-f99e-405f-80ec-d1d9bee132dc","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.407Z","lastModified":"2026-12-24T20:43:36.407Z","location":"http://127.0.0.1:37625/scim/v2/Users/6435d07b-f99e-405f-80ec-d1d9bee132dc"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.precedence
    url: http://127.0.0.1:37625/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxl3a71m%40example.com%22%20and%20userName%20eq%20%22sp5mcwxl3a71m-ben%40example.com%22%20or%20userName%20eq%20%22sp5mcwxl3a71m-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6435d07b-f99e-405f-80ec-d1d9bee132dc","externalId":"sp5mcwxl3a71m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T20:43:36.407Z","lastModified":"2026-12-24T20:43:36.407Z","location":"http://127.0.0.1:37625/scim/v2/Users/6435d07b-f99e-405f-80ec-d1d9bee132dc"},"userName":"sp5mcwxl3a71m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxl3a71m","active":true,"emails":[{"value":"sp5mcwxl3a71m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
