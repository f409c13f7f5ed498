---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ada@example.com"}],"externalId":"sp5mcwxkb8m8a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.boolean
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a83823f9-735e-46ad-aef4-d2a0cc6e4920","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.918Z","lastModified":"2026-12-20T06:50:34.918Z","location":"http://127.0.0.1:37045/scim/v2/Users/a83823f9-735e-46ad-aef4-d2a0cc6e4920"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ben Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ben@example.com"}],"externalId":"sp5mcwxkb8m8a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.boolean
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2329127-fd45-44c6-8947-db226112807d","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.946Z","lastModified":"2026-12-20T06:50:34.946Z","location":"http://127.0.0.1:37045/scim/v2/Users/e2329127-fd45-44c6-8947-db226112807d"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:37045/scim/v2/Users/e2329127-fd45-44c6-8947-db226112807d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2329127-fd45-44c6-8947-db226112807d","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.946Z","lastModified":"2026-12-20T06:50:34.946Z","location":"http://127.0.0.1:37045/scim/v2/Users/e2329127-fd45-44c6-8947-db226112807d"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20true
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a83823f9-735e-46ad-aef4-d2a0cc6e4920","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.918Z","lastModified":"2026-12-20T06:50:34.918Z","location":"http://127.0.0.1:37045/scim/v2/Users/a83823f9-735e-46ad-aef4-d2a0cc6e4920"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.boolean
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20false
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e2329127-fd45-44c6-8947-db226112807d","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.946Z","lastModified":"2026-12-20T06:50:34.946Z","location":"http://127.0.0.1:37045/scim/v2/Users/e2329127-fd45-44c6-8947-db226112807d"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ada@example.com"}],"externalId":"sp5mcwx85wqv5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.co
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd508e6c-f35f-4736-88a1-16f852c64ac7","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.914Z","lastModified":"2026-12-20T06:50:34.914Z","location":"http://127.0.0.1:37045/scim/v2/Users/fd508e6c-f35f-4736-88a1-16f852c64ac7"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ben@example.com"}],"externalId":"sp5mcwx85wqv5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.co
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ab7a7e7-24e6-4769-820a-74b13fcf3272","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.926Z","lastModified":"2026-12-20T06:50:34.926Z","location":"http://127.0.0.1:37045/scim/v2/Users/7ab7a7e7-24e6-4769-820a-74b13fcf3272"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.co
    url: http://127.0.0.1:37045/scim/v2/Users/7ab7a7e7-24e6-4769-820a-74b13fcf3272
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ab7a7e7-24e6-4769-820a-74b13fcf3272","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.926Z","lastModified":"2026-12-20T06:50:34.926Z","location":"http://127.0.0.1:37045/scim/v2/Users/7ab7a7e7-24e6-4769-820a-74b13fcf3272"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.co
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20co%20%22ben-sp5mcwx85wqv5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ab7a7e7-24e6-4769-820a-74b13fcf3272","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.926Z","lastModified":"2026-12-20T06:50:34.926Z","location":"http://127.0.0.1:37045/scim/v2/Users/7ab7a7e7-24e6-4769-820a-74b13fcf3272"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.co
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20co%20%22sp5mcwx85wqv5-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd508e6c-f35f-4736-88a1-16f852c64ac7","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.914Z","lastModified":"2026-12-20T06:50:34.914Z","location":"http://127.0.0.1:37045/scim/v2/Users/fd508e6c-f35f-4736-88a1-16f852c64ac7"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7ab7a7e7-24e6-4769-820a-74b13fcf3272","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.926Z","lastModified":"2026-12-20T06:50:34.926Z","location":"http://127.0.0.1:37045/scim/v2/Users/7ab7a7e7-24e6-4769-820a-74b13fcf3272"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ada@example.com"}],"externalId":"sp5mcwxm0thjh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5700ade2-7ea3-4721-b795-9164714e68ff","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.334Z","lastModified":"2026-12-20T06:50:34.334Z","location":"http://127.0.0.1:37045/scim/v2/Users/5700ade2-7ea3-4721-b795-9164714e68ff"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ben@example.com"}],"externalId":"sp5mcwxm0thjh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1be5cf3d-b96b-4863-b373-6ba692efe7a1","externalId":"sp5mcwxm0thjh-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.382Z","lastModified":"2026-12-20T06:50:34.382Z","location":"http://127.0.0.1:37045/scim/v2/Users/1be5cf3d-b96b-4863-b373-6ba692efe7a1"},"userName":"sp5mcwxm0thjh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ada@example.com"}],"externalId":"sp5mcwxm0thjh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37045/scim/v2/Users/5700ade2-7ea3-4721-b795-9164714e68ff
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5700ade2-7ea3-4721-b795-9164714e68ff","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.334Z","lastModified":"2026-12-20T06:50:34.447Z","location":"http://127.0.0.1:37045/scim/v2/Users/5700ade2-7ea3-4721-b795-9164714e68ff"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxm0thjh%22%20and%20meta.lastModified%20gt%20%222026-12-20T06%3A50%3A34.382Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5700ade2-7ea3-4721-b795-9164714e68ff","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.334Z","lastModified":"2026-12-20T06:50:34.447Z","location":"http://127.0.0.1:37045/scim/v2/Users/5700ade2-7ea3-4721-b795-9164714e68ff"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.created-or-modified
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxm0thjh%22%20and%20meta.created%20lt%20%222026-12-20T06%3A50%3A34.382Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5700ade2-7ea3-4721-b795-9164714e68ff","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.334Z","lastModified":"2026-12-20T06:50:34.447Z","location":"http://127.0.0.1:37045/scim/v2/Users/5700ade2-7ea3-4721-b795-9164714e68ff"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada Quill sp5mcwxbjthuv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbjthuv-ada@example.com"}],"externalId":"sp5mcwxbjthuv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbjthuv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51996dd4-67cf-4423-939e-f401bb23340c","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.198Z","lastModified":"2026-12-20T06:50:35.198Z","location":"http://127.0.0.1:37045/scim/v2/Users/51996dd4-67cf-4423-939e-f401bb23340c"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbjthuv-ada%40example.com%22%20and%20not%20%28active%20pr%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"51996dd4-67cf-4423-939e-f401bb23340c","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.198Z","lastModified":"2026-12-20T06:50:35.198Z","location":"http://127.0.0.1:37045/scim/v2/Users/51996dd4-67cf-4423-939e-f401bb23340c"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ada@example.com"}],"externalId":"sp5mcwx2jbvxn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ew
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97203f3a-0158-40cd-b6f4-8dc00244a336","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.912Z","lastModified":"2026-12-20T06:50:34.912Z","location":"http://127.0.0.1:37045/scim/v2/Users/97203f3a-0158-40cd-b6f4-8dc00244a336"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ben@example.com"}],"externalId":"sp5mcwx2jbvxn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ew
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0875a6c-ba26-4928-8f5a-1888f15fdba0","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.924Z","lastModified":"2026-12-20T06:50:34.924Z","location":"http://127.0.0.1:37045/scim/v2/Users/e0875a6c-ba26-4928-8f5a-1888f15fdba0"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:37045/scim/v2/Users/e0875a6c-ba26-4928-8f5a-1888f15fdba0
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0875a6c-ba26-4928-8f5a-1888f15fdba0","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.924Z","lastModified":"2026-12-20T06:50:34.924Z","location":"http://127.0.0.1:37045/scim/v2/Users/e0875a6c-ba26-4928-8f5a-1888f15fdba0"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"97203f3a-0158-40cd-b6f4-8dc00244a336","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.912Z","lastModified":"2026-12-20T06:50:34.912Z","location":"http://127.0.0.1:37045/scim/v2/Users/97203f3a-0158-40cd-b6f4-8dc00244a336"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e0875a6c-ba26-4928-8f5a-1888f15fdba0","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.924Z","lastModified":"2026-12-20T06:50:34.924Z","location":"http://127.0.0.1:37045/scim/v2/Users/e0875a6c-ba26-4928-8f5a-1888f15fdba0"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.ew
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ben%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ada@example.com"}],"externalId":"sp5mcwx48uhin-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"74e1ca27-2f02-497c-a1ef-3565ee975954","externalId":"sp5mcwx48uhin-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.189Z","lastModified":"2026-12-20T06:50:36.189Z","location":"http://127.0.0.1:37045/scim/v2/Users/74e1ca27-2f02-497c-a1ef-3565ee975954"},"userName":"sp5mcwx48uhin-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ben@example.com"}],"externalId":"sp5mcwx48uhin-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49c80e58-6c2a-4700-ad41-d1ced00836be","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.200Z","lastModified":"2026-12-20T06:50:36.200Z","location":"http://127.0.0.1:37045/scim/v2/Users/49c80e58-6c2a-4700-ad41-d1ced00836be"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-cy@example.com"}],"externalId":"sp5mcwx48uhin-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ge
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00058ac5-9fb0-4686-8155-e9d70edb668a","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.222Z","lastModified":"2026-12-20T06:50:36.222Z","location":"http://127.0.0.1:37045/scim/v2/Users/00058ac5-9fb0-4686-8155-e9d70edb668a"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ge
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx48uhin%22%20and%20userName%20ge%20%22sp5mcwx48uhin-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"49c80e58-6c2a-4700-ad41-d1ced00836be","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.200Z","lastModified":"2026-12-20T06:50:36.200Z","location":"http://127.0.0.1:37045/scim/v2/Users/49c80e58-6c2a-4700-ad41-d1ced00836be"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"00058ac5-9fb0-4686-8155-e9d70edb668a","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.222Z","lastModified":"2026-12-20T06:50:36.222Z","location":"http://127.0.0.1:37045/scim/v2/Users/00058ac5-9fb0-4686-8155-e9d70edb668a"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-ops","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"253b59fa-5733-401b-8b38-d383afca8c3a","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.327Z","lastModified":"2026-12-20T06:50:34.327Z","location":"http://127.0.0.1:37045/scim/v2/Groups/253b59fa-5733-401b-8b38-d383afca8c3a"},"displayName":"sp5mcwxrcoqw6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-night-sp5mcwxrcoqw6-ops-shift","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37045/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c98f1b4-95ba-4d17-9d40-c2f666b0ec80","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.340Z","lastModified":"2026-12-20T06:50:34.340Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1c98f1b4-95ba-4d17-9d40-c2f666b0ec80"},"displayName":"sp5mcwxrcoqw6-night-sp5mcwxrcoqw6-ops-shift"}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37045/scim/v2/Groups/1c98f1b4-95ba-4d17-9d40-c2f666b0ec80
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c98f1b4-95ba-4d17-9d40-c2f666b0ec80","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.340Z","lastModified":"2026-12-20T06:50:34.340Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1c98f1b4-95ba-4d17-9d40-c2f666b0ec80"},"displayName":"sp5mcwxrcoqw6-night-sp5mcwxrcoqw6-ops-shift"}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"253b59fa-5733-401b-8b38-d383afca8c3a","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.327Z","lastModified":"2026-12-20T06:50:34.327Z","location":"http://127.0.0.1:37045/scim/v2/Groups/253b59fa-5733-401b-8b38-d383afca8c3a"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20co%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"253b59fa-5733-401b-8b38-d383afca8c3a","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.327Z","lastModified":"2026-12-20T06:50:34.327Z","location":"http://127.0.0.1:37045/scim/v2/Groups/253b59fa-5733-401b-8b38-d383afca8c3a"},"displayName":"sp5mcwxrcoqw6-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1c98f1b4-95ba-4d17-9d40-c2f666b0ec80","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.340Z","lastModified":"2026-12-20T06:50:34.340Z","location":"http://127.0.0.1:37045/scim/v2/Groups/1c98f1b4-95ba-4d17-9d40-c2f666b0ec80"},"displayName":"sp5mcwxrcoqw6-night-sp5mcwxrcoqw6-ops-shift"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.group-substrings
    url: http://127.0.0.1:37045/scim/v2/Groups?filter=displayName%20ew%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"253b59fa-5733-401b-8b38-d383afca8c3a","meta":{"resourceType":"Group","created":"2026-12-20T06:50:34.327Z","lastModified":"2026-12-20T06:50:34.327Z","location":"http://127.0.0.1:37045/scim/v2/Groups/253b59fa-5733-401b-8b38-d383afca8c3a"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ada@example.com"}],"externalId":"sp5mcwxaf7z3a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ea78855b-103b-46ee-998e-ba05c0c188fc","externalId":"sp5mcwxaf7z3a-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.187Z","lastModified":"2026-12-20T06:50:36.187Z","location":"http://127.0.0.1:37045/scim/v2/Users/ea78855b-103b-46ee-998e-ba05c0c188fc"},"userName":"sp5mcwxaf7z3a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ben@example.com"}],"externalId":"sp5mcwxaf7z3a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0be38d61-406b-4917-8547-5b14cb5e22da","externalId":"sp5mcwxaf7z3a-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.199Z","lastModified":"2026-12-20T06:50:36.199Z","location":"http://127.0.0.1:37045/scim/v2/Users/0be38d61-406b-4917-8547-5b14cb5e22da"},"userName":"sp5mcwxaf7z3a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-cy@example.com"}],"externalId":"sp5mcwxaf7z3a-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.gt
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13f6a9b2-4a67-4fe0-8a67-f8ee5ad9b65c","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.220Z","lastModified":"2026-12-20T06:50:36.220Z","location":"http://127.0.0.1:37045/scim/v2/Users/13f6a9b2-4a67-4fe0-8a67-f8ee5ad9b65c"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.gt
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaf7z3a%22%20and%20userName%20gt%20%22sp5mcwxaf7z3a-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"13f6a9b2-4a67-4fe0-8a67-f8ee5ad9b65c","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.220Z","lastModified":"2026-12-20T06:50:36.220Z","location":"http://127.0.0.1:37045/scim/v2/Users/13f6a9b2-4a67-4fe0-8a67-f8ee5ad9b65c"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ada@example.com"}],"externalId":"sp5mcwxmrb9cv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"538d4bcf-b251-4004-b393-945c77aaf3c0","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.207Z","lastModified":"2026-12-20T06:50:36.207Z","location":"http://127.0.0.1:37045/scim/v2/Users/538d4bcf-b251-4004-b393-945c77aaf3c0"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ben@example.com"}],"externalId":"sp5mcwxmrb9cv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6816c4cb-8d1c-4a33-90f8-8059caf92b73","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.216Z","lastModified":"2026-12-20T06:50:36.216Z","location":"http://127.0.0.1:37045/scim/v2/Users/6816c4cb-8d1c-4a33-90f8-8059caf92b73"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-cy@example.com"}],"externalId":"sp5mcwxmrb9cv-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.le
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"eafa05eb-15ea-45ee-af45-11ef74cadc1a","externalId":"sp5mcwxmrb9cv-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.232Z","lastModified":"2026-12-20T06:50:36.232Z","location":"http://127.0.0.1:37045/scim/v2/Users/eafa05eb-15ea-45ee-af45-11ef74cadc1a"},"userName":"sp5mcwxmrb9cv-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.le
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxmrb9cv%22%20and%20userName%20le%20%22sp5mcwxmrb9cv-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"538d4bcf-b251-4004-b393-945c77aaf3c0","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.207Z","lastModified":"2026-12-20T06:50:36.207Z","location":"http://127.0.0.1:37045/scim/v2/Users/538d4bcf-b251-4004-b393-945c77aaf3c0"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"6816c4cb-8d1c-4a33-90f8-8059caf92b73","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.216Z","lastModified":"2026-12-20T06:50:36.216Z","location":"http://127.0.0.1:37045/scim/v2/Users/6816c4cb-8d1c-4a33-90f8-8059caf92b73"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ada@example.com"}],"externalId":"sp5mcwxi3ikwd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed2fe603-f048-4aaf-97bd-b9d54daf831b","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.203Z","lastModified":"2026-12-20T06:50:36.203Z","location":"http://127.0.0.1:37045/scim/v2/Users/ed2fe603-f048-4aaf-97bd-b9d54daf831b"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ben@example.com"}],"externalId":"sp5mcwxi3ikwd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cc2f0eca-8b4b-421e-8cfa-903cff6ca3ab","externalId":"sp5mcwxi3ikwd-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.214Z","lastModified":"2026-12-20T06:50:36.214Z","location":"http://127.0.0.1:37045/scim/v2/Users/cc2f0eca-8b4b-421e-8cfa-903cff6ca3ab"},"userName":"sp5mcwxi3ikwd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-cy@example.com"}],"externalId":"sp5mcwxi3ikwd-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.lt
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7f99d3d5-4b83-422b-81ec-8a43bf4113ed","externalId":"sp5mcwxi3ikwd-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.233Z","lastModified":"2026-12-20T06:50:36.233Z","location":"http://127.0.0.1:37045/scim/v2/Users/7f99d3d5-4b83-422b-81ec-8a43bf4113ed"},"userName":"sp5mcwxi3ikwd-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.lt
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxi3ikwd%22%20and%20userName%20lt%20%22sp5mcwxi3ikwd-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ed2fe603-f048-4aaf-97bd-b9d54daf831b","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.203Z","lastModified":"2026-12-20T06:50:36.203Z","location":"http://127.0.0.1:37045/scim/v2/Users/ed2fe603-f048-4aaf-97bd-b9d54daf831b"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ada@example.com"}],"externalId":"sp5mcwx3hzrpc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b10ecc2d-f949-4471-ab57-1f3f32aa6681","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.436Z","lastModified":"2026-12-20T06:50:34.436Z","location":"http://127.0.0.1:37045/scim/v2/Users/b10ecc2d-f949-4471-ab57-1f3f32aa6681"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-cy@example.com"}],"externalId":"sp5mcwx3hzrpc-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"294f9f46-59ed-455b-9fc5-4e99c2203a30","externalId":"sp5mcwx3hzrpc-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.476Z","lastModified":"2026-12-20T06:50:34.476Z","location":"http://127.0.0.1:37045/scim/v2/Users/294f9f46-59ed-455b-9fc5-4e99c2203a30"},"userName":"sp5mcwx3hzrpc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-cy@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ben@example.com"}],"externalId":"sp5mcwx3hzrpc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.modified-since
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d0b26a2-53d6-4559-a38d-5aa327035458","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.522Z","lastModified":"2026-12-20T06:50:34.522Z","location":"http://127.0.0.1:37045/scim/v2/Users/1d0b26a2-53d6-4559-a38d-5aa327035458"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.modified-since
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20gt%20%222026-12-20T06%3A50%3A34.476Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d0b26a2-53d6-4559-a38d-5aa327035458","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.522Z","lastModified":"2026-12-20T06:50:34.522Z","location":"http://127.0.0.1:37045/scim/v2/Users/1d0b26a2-53d6-4559-a38d-5aa327035458"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.modified-since
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20lt%20%222026-12-20T06%3A50%3A34.476Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b10ecc2d-f949-4471-ab57-1f3f32aa6681","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.436Z","lastModified":"2026-12-20T06:50:34.436Z","location":"http://127.0.0.1:37045/scim/v2/Users/b10ecc2d-f949-4471-ab57-1f3f32aa6681"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ada@example.com"}],"externalId":"sp5mcwxz0l2ah-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21de9429-ab96-4bd8-93a6-2b1006e6f0a3","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.173Z","lastModified":"2026-12-20T06:50:36.173Z","location":"http://127.0.0.1:37045/scim/v2/Users/21de9429-ab96-4bd8-93a6-2b1006e6f0a3"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ben@example.com"}],"externalId":"sp5mcwxz0l2ah-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"a187cadf-4714-48e2-9089-3776ad44e22f","externalId":"sp5mcwxz0l2ah-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.198Z","lastModified":"2026-12-20T06:50:36.198Z","location":"http://127.0.0.1:37045/scim/v2/Users/a187cadf-4714-48e2-9089-3776ad44e22f"},"userName":"sp5mcwxz0l2ah-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-cy@example.com"}],"externalId":"sp5mcwxz0l2ah-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"46f5e888-4bbd-45a3-855b-c08d55884431","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.221Z","lastModified":"2026-12-20T06:50:36.221Z","location":"http://127.0.0.1:37045/scim/v2/Users/46f5e888-4bbd-45a3-855b-c08d55884431"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ne
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxz0l2ah%22%20and%20userName%20ne%20%22sp5mcwxz0l2ah-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"21de9429-ab96-4bd8-93a6-2b1006e6f0a3","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.173Z","lastModified":"2026-12-20T06:50:36.173Z","location":"http://127.0.0.1:37045/scim/v2/Users/21de9429-ab96-4bd8-93a6-2b1006e6f0a3"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"46f5e888-4bbd-45a3-855b-c08d55884431","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.221Z","lastModified":"2026-12-20T06:50:36.221Z","location":"http://127.0.0.1:37045/scim/v2/Users/46f5e888-4bbd-45a3-855b-c08d55884431"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8l8b9","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8l8b9-ada@example.com"}],"externalId":"sp5mcwxe8l8b9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8l8b9-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c65d8a0-025a-4a95-a2c7-4167fc333201","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.209Z","lastModified":"2026-12-20T06:50:36.209Z","location":"http://127.0.0.1:37045/scim/v2/Users/2c65d8a0-025a-4a95-a2c7-4167fc333201"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.ne-ignores-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxe8l8b9%22%20and%20userName%20ne%20%22SP5MCWXE8L8B9-ADA%40EXAMPLE.COM%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2c65d8a0-025a-4a95-a2c7-4167fc333201","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:36.209Z","lastModified":"2026-12-20T06:50:36.209Z","location":"http://127.0.0.1:37045/scim/v2/Users/2c65d8a0-025a-4a95-a2c7-4167fc333201"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ada@example.com"}],"externalId":"sp5mcwxj3dtpv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxj3dtpv-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a0539e8-f323-4b8b-b68b-b040908d5e65","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.207Z","lastModified":"2026-12-20T06:50:35.207Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a0539e8-f323-4b8b-b68b-b040908d5e65"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr
    url: http://127.0.0.1:37045/scim/v2/Users/5a0539e8-f323-4b8b-b68b-b040908d5e65
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a0539e8-f323-4b8b-b68b-b040908d5e65","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.207Z","lastModified":"2026-12-20T06:50:35.207Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a0539e8-f323-4b8b-b68b-b040908d5e65"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ben@example.com"}],"externalId":"sp5mcwxj3dtpv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj3dtpv-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"81b1527a-ea0b-46a5-8c62-6dae857996e1","externalId":"sp5mcwxj3dtpv-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.244Z","lastModified":"2026-12-20T06:50:35.244Z","location":"http://127.0.0.1:37045/scim/v2/Users/81b1527a-ea0b-46a5-8c62-6dae857996e1"},"userName":"sp5mcwxj3dtpv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxj3dtpv","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxj3dtpv%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a0539e8-f323-4b8b-b68b-b040908d5e65","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.207Z","lastModified":"2026-12-20T06:50:35.207Z","location":"http://127.0.0.1:37045/scim/v2/Users/5a0539e8-f323-4b8b-b68b-b040908d5e65"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ben@example.com"}],"externalId":"sp5mcwx0rwjfg-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-complex
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"27357b3b-3f1a-4635-a8df-bd881e01965a","externalId":"sp5mcwx0rwjfg-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.917Z","lastModified":"2026-12-20T06:50:34.917Z","location":"http://127.0.0.1:37045/scim/v2/Users/27357b3b-3f1a-4635-a8df-bd881e01965a"},"userName":"sp5mcwx0rwjfg-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ben@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ada@example.com"}],"externalId":"sp5mcwx0rwjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-complex
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"fd954931-d0c9-441e-a85a-6768712394b2","externalId":"sp5mcwx0rwjfg-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.932Z","lastModified":"2026-12-20T06:50:34.932Z","location":"http://127.0.0.1:37045/scim/v2/Users/fd954931-d0c9-441e-a85a-6768712394b2"},"userName":"sp5mcwx0rwjfg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ada@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
      - rfc.filter.pr-complex
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx0rwjfg%22%20and%20phoneNumbers%20pr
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvoaqok","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoaqok-ada@example.com"}],"externalId":"sp5mcwxvoaqok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"","userName":"sp5mcwxvoaqok-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36939e5f-91c0-43ec-9bd2-10a31814155e","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.500Z","lastModified":"2026-12-20T06:50:35.500Z","location":"http://127.0.0.1:37045/scim/v2/Users/36939e5f-91c0-43ec-9bd2-10a31814155e"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.pr-empty-string
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxvoaqok%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"36939e5f-91c0-43ec-9bd2-10a31814155e","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:35.500Z","lastModified":"2026-12-20T06:50:35.500Z","location":"http://127.0.0.1:37045/scim/v2/Users/36939e5f-91c0-43ec-9bd2-10a31814155e"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2okhbk","emails":[{"primary":true,"type":"work","value":"sp5mcwx2okhbk-ada@example.com"}],"externalId":"sp5mcwx2okhbk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2okhbk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ae7a1f12-bbff-45fb-a762-bd9d6d37b1b8","externalId":"sp5mcwx2okhbk-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.356Z","lastModified":"2026-12-20T06:50:34.356Z","location":"http://127.0.0.1:37045/scim/v2/Users/ae7a1f12-bbff-45fb-a762-bd9d6d37b1b8"},"userName":"sp5mcwx2okhbk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2okhbk","active":true,"emails":[{"value":"sp5mcwx2okhbk-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22SP5MCWX2OKHBK%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ada@example.com"}],"externalId":"sp5mcwxwi3mv3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sw
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54ad893c-c6d2-4de3-baa1-d1740926de60","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.908Z","lastModified":"2026-12-20T06:50:34.908Z","location":"http://127.0.0.1:37045/scim/v2/Users/54ad893c-c6d2-4de3-baa1-d1740926de60"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ben@example.com"}],"externalId":"sp5mcwxwi3mv3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.sw
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99b2277c-2a9b-4984-b125-7d27c9d8fff6","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.920Z","lastModified":"2026-12-20T06:50:34.920Z","location":"http://127.0.0.1:37045/scim/v2/Users/99b2277c-2a9b-4984-b125-7d27c9d8fff6"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:37045/scim/v2/Users/99b2277c-2a9b-4984-b125-7d27c9d8fff6
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99b2277c-2a9b-4984-b125-7d27c9d8fff6","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.920Z","lastModified":"2026-12-20T06:50:34.920Z","location":"http://127.0.0.1:37045/scim/v2/Users/99b2277c-2a9b-4984-b125-7d27c9d8fff6"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54ad893c-c6d2-4de3-baa1-d1740926de60","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.908Z","lastModified":"2026-12-20T06:50:34.908Z","location":"http://127.0.0.1:37045/scim/v2/Users/54ad893c-c6d2-4de3-baa1-d1740926de60"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"99b2277c-2a9b-4984-b125-7d27c9d8fff6","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.920Z","lastModified":"2026-12-20T06:50:34.920Z","location":"http://127.0.0.1:37045/scim/v2/Users/99b2277c-2a9b-4984-b125-7d27c9d8fff6"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
      - rfc.filter.sw
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54ad893c-c6d2-4de3-baa1-d1740926de60","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.908Z","lastModified":"2026-12-20T06:50:34.908Z","location":"http://127.0.0.1:37045/scim/v2/Users/54ad893c-c6d2-4de3-baa1-d1740926de60"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxduz8zt","emails":[{"primary":true,"type":"work","value":"sp5mcwxduz8zt-ada@example.com"}],"externalId":"sp5mcwxduz8zt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxduz8zt-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.filter.time-zones
    url: http://127.0.0.1:37045/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d271a50-6806-4c81-8c9e-dbf9adcbb4a6","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.390Z","lastModified":"2026-12-20T06:50:34.390Z","location":"http://127.0.0.1:37045/scim/v2/Users/9d271a50-6806-4c81-8c9e-dbf9adcbb4a6"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada@example.com","type":"work","primary":true}]}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-20T17%3A50%3A34.39%2B12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d271a50-6806-4c81-8c9e-dbf9adcbb4a6","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.390Z","lastModified":"2026-12-20T06:50:34.390Z","location":"http://127.0.0.1:37045/scim/v2/Users/9d271a50-6806-4c81-8c9e-dbf9adcbb4a6"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20le%20%222026-12-19T19%3A50%3A34.39-12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9d271a50-6806-4c81-8c9e-dbf9adcbb4a6","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-20T06:50:34.390Z","lastModified":"2026-12-20T06:50:34.390Z","location":"http://127.0.0.1:37045/scim/v2/Users/9d271a50-6806-4c81-8c9e-dbf9adcbb4a6"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.time-zones
    url: http://127.0.0.1:37045/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-19T19%3A50%3A34.39-12%3A00%22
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
