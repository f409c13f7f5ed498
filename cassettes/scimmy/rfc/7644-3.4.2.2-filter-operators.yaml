---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ada.mail@example.com"}],"externalId":"sp5mcwxkb8m8a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"985d23ac-5546-4474-b3ac-dfcbde17951c","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.237Z","lastModified":"2026-12-24T22:35:03.237Z","location":"http://127.0.0.1:43367/scim/v2/Users/985d23ac-5546-4474-b3ac-dfcbde17951c"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":false,"displayName":"Ben Quill sp5mcwxkb8m8a","emails":[{"primary":true,"type":"work","value":"sp5mcwxkb8m8a-ben.mail@example.com"}],"externalId":"sp5mcwxkb8m8a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxkb8m8a-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54d6cdb5-32bb-47ca-8ceb-97c495d6eb18","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.256Z","lastModified":"2026-12-24T22:35:03.256Z","location":"http://127.0.0.1:43367/scim/v2/Users/54d6cdb5-32bb-47ca-8ceb-97c495d6eb18"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/54d6cdb5-32bb-47ca-8ceb-97c495d6eb18
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54d6cdb5-32bb-47ca-8ceb-97c495d6eb18","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.256Z","lastModified":"2026-12-24T22:35:03.256Z","location":"http://127.0.0.1:43367/scim/v2/Users/54d6cdb5-32bb-47ca-8ceb-97c495d6eb18"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20true
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"985d23ac-5546-4474-b3ac-dfcbde17951c","externalId":"sp5mcwxkb8m8a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.237Z","lastModified":"2026-12-24T22:35:03.237Z","location":"http://127.0.0.1:43367/scim/v2/Users/985d23ac-5546-4474-b3ac-dfcbde17951c"},"userName":"sp5mcwxkb8m8a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxkb8m8a","active":true,"emails":[{"value":"sp5mcwxkb8m8a-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxkb8m8a%22%20and%20active%20eq%20false
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"54d6cdb5-32bb-47ca-8ceb-97c495d6eb18","externalId":"sp5mcwxkb8m8a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.256Z","lastModified":"2026-12-24T22:35:03.256Z","location":"http://127.0.0.1:43367/scim/v2/Users/54d6cdb5-32bb-47ca-8ceb-97c495d6eb18"},"userName":"sp5mcwxkb8m8a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxkb8m8a","active":false,"emails":[{"value":"sp5mcwxkb8m8a-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ada.mail@example.com"}],"externalId":"sp5mcwx85wqv5-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bce7454-d975-40cd-9fa7-f4c15c0eac04","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.025Z","lastModified":"2026-12-24T22:35:03.025Z","location":"http://127.0.0.1:43367/scim/v2/Users/9bce7454-d975-40cd-9fa7-f4c15c0eac04"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx85wqv5","emails":[{"primary":true,"type":"work","value":"sp5mcwx85wqv5-ben.mail@example.com"}],"externalId":"sp5mcwx85wqv5-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b8dc314-dc54-4082-9bb5-0c0c0f22782f","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.051Z","lastModified":"2026-12-24T22:35:03.051Z","location":"http://127.0.0.1:43367/scim/v2/Users/1b8dc314-dc54-4082-9bb5-0c0c0f22782f"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20co%20%22ben-sp5mcwx85wqv5%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b8dc314-dc54-4082-9bb5-0c0c0f22782f","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.051Z","lastModified":"2026-12-24T22:35:03.051Z","location":"http://127.0.0.1:43367/scim/v2/Users/1b8dc314-dc54-4082-9bb5-0c0c0f22782f"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20co%20%22sp5mcwx85wqv5-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"9bce7454-d975-40cd-9fa7-f4c15c0eac04","externalId":"sp5mcwx85wqv5-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.025Z","lastModified":"2026-12-24T22:35:03.025Z","location":"http://127.0.0.1:43367/scim/v2/Users/9bce7454-d975-40cd-9fa7-f4c15c0eac04"},"userName":"sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1b8dc314-dc54-4082-9bb5-0c0c0f22782f","externalId":"sp5mcwx85wqv5-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.051Z","lastModified":"2026-12-24T22:35:03.051Z","location":"http://127.0.0.1:43367/scim/v2/Users/1b8dc314-dc54-4082-9bb5-0c0c0f22782f"},"userName":"sp5mcwx85wqv5-ben-sp5mcwx85wqv5-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx85wqv5","active":true,"emails":[{"value":"sp5mcwx85wqv5-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ada.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b0435d-bb62-48ad-8b70-04f8f4f7bfc3","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.154Z","lastModified":"2026-12-24T22:34:56.154Z","location":"http://127.0.0.1:43367/scim/v2/Users/23b0435d-bb62-48ad-8b70-04f8f4f7bfc3"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ben.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"cab5213d-a6dc-4476-b005-89b0c6714ce8","externalId":"sp5mcwxm0thjh-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.186Z","lastModified":"2026-12-24T22:34:56.186Z","location":"http://127.0.0.1:43367/scim/v2/Users/cab5213d-a6dc-4476-b005-89b0c6714ce8"},"userName":"sp5mcwxm0thjh-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"ada edited sp5mcwxm0thjh","emails":[{"primary":true,"type":"work","value":"sp5mcwxm0thjh-ada.mail@example.com"}],"externalId":"sp5mcwxm0thjh-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxm0thjh-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/23b0435d-bb62-48ad-8b70-04f8f4f7bfc3
    method: PUT
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b0435d-bb62-48ad-8b70-04f8f4f7bfc3","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.154Z","lastModified":"2026-12-24T22:34:56.241Z","location":"http://127.0.0.1:43367/scim/v2/Users/23b0435d-bb62-48ad-8b70-04f8f4f7bfc3"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxm0thjh%22%20and%20meta.lastModified%20gt%20%222026-12-24T22%3A34%3A56.186Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b0435d-bb62-48ad-8b70-04f8f4f7bfc3","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.154Z","lastModified":"2026-12-24T22:34:56.241Z","location":"http://127.0.0.1:43367/scim/v2/Users/23b0435d-bb62-48ad-8b70-04f8f4f7bfc3"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxm0thjh%22%20and%20meta.created%20lt%20%222026-12-24T22%3A34%3A56.186Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"23b0435d-bb62-48ad-8b70-04f8f4f7bfc3","externalId":"sp5mcwxm0thjh-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:56.154Z","lastModified":"2026-12-24T22:34:56.241Z","location":"http://127.0.0.1:43367/scim/v2/Users/23b0435d-bb62-48ad-8b70-04f8f4f7bfc3"},"userName":"sp5mcwxm0thjh-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"ada
      edited sp5mcwxm0thjh","active":true,"emails":[{"value":"sp5mcwxm0thjh-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"Ada Quill sp5mcwxbjthuv","emails":[{"primary":true,"type":"work","value":"sp5mcwxbjthuv-ada.mail@example.com"}],"externalId":"sp5mcwxbjthuv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxbjthuv-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa1d950b-a45e-4c9e-97ba-fe65e81a21ea","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.296Z","lastModified":"2026-12-24T22:35:00.296Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa1d950b-a45e-4c9e-97ba-fe65e81a21ea"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbjthuv-ada%40example.com%22%20and%20not%20%28userName%20eq%20%22sp5mcwxbjthuv%40example.com%22%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa1d950b-a45e-4c9e-97ba-fe65e81a21ea","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.296Z","lastModified":"2026-12-24T22:35:00.296Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa1d950b-a45e-4c9e-97ba-fe65e81a21ea"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
      - rfc.filter.defaulted-active
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxbjthuv-ada%40example.com%22%20and%20not%20%28active%20pr%29
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa1d950b-a45e-4c9e-97ba-fe65e81a21ea","externalId":"sp5mcwxbjthuv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:00.296Z","lastModified":"2026-12-24T22:35:00.296Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa1d950b-a45e-4c9e-97ba-fe65e81a21ea"},"userName":"sp5mcwxbjthuv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxbjthuv","emails":[{"value":"sp5mcwxbjthuv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ada.mail@example.com"}],"externalId":"sp5mcwx2jbvxn-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c04d125-d63d-48c6-9f51-38bfb8160cf2","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.945Z","lastModified":"2026-12-24T22:35:02.945Z","location":"http://127.0.0.1:43367/scim/v2/Users/3c04d125-d63d-48c6-9f51-38bfb8160cf2"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx2jbvxn","emails":[{"primary":true,"type":"work","value":"sp5mcwx2jbvxn-ben.mail@example.com"}],"externalId":"sp5mcwx2jbvxn-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1ab3b12-d1a4-404c-93f5-dfcdb6eb0035","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.976Z","lastModified":"2026-12-24T22:35:02.976Z","location":"http://127.0.0.1:43367/scim/v2/Users/c1ab3b12-d1a4-404c-93f5-dfcdb6eb0035"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3c04d125-d63d-48c6-9f51-38bfb8160cf2","externalId":"sp5mcwx2jbvxn-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.945Z","lastModified":"2026-12-24T22:35:02.945Z","location":"http://127.0.0.1:43367/scim/v2/Users/3c04d125-d63d-48c6-9f51-38bfb8160cf2"},"userName":"sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c1ab3b12-d1a4-404c-93f5-dfcdb6eb0035","externalId":"sp5mcwx2jbvxn-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.976Z","lastModified":"2026-12-24T22:35:02.976Z","location":"http://127.0.0.1:43367/scim/v2/Users/c1ab3b12-d1a4-404c-93f5-dfcdb6eb0035"},"userName":"sp5mcwx2jbvxn-ben-sp5mcwx2jbvxn-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx2jbvxn","active":true,"emails":[{"value":"sp5mcwx2jbvxn-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20ew%20%22sp5mcwx2jbvxn-ben%22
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
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ada.mail@example.com"}],"externalId":"sp5mcwx48uhin-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"64ddf317-d0cc-4347-ab58-22add14cccce","externalId":"sp5mcwx48uhin-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.663Z","lastModified":"2026-12-24T22:35:16.663Z","location":"http://127.0.0.1:43367/scim/v2/Users/64ddf317-d0cc-4347-ab58-22add14cccce"},"userName":"sp5mcwx48uhin-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-ben.mail@example.com"}],"externalId":"sp5mcwx48uhin-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37907a73-9100-43f5-b064-94f50bdc7ab0","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.671Z","lastModified":"2026-12-24T22:35:16.671Z","location":"http://127.0.0.1:43367/scim/v2/Users/37907a73-9100-43f5-b064-94f50bdc7ab0"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx48uhin","emails":[{"primary":true,"type":"work","value":"sp5mcwx48uhin-cy.mail@example.com"}],"externalId":"sp5mcwx48uhin-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx48uhin-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f4779ee-04db-4351-a2c7-b71233993214","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.678Z","lastModified":"2026-12-24T22:35:16.678Z","location":"http://127.0.0.1:43367/scim/v2/Users/4f4779ee-04db-4351-a2c7-b71233993214"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx48uhin%22%20and%20userName%20ge%20%22sp5mcwx48uhin-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"37907a73-9100-43f5-b064-94f50bdc7ab0","externalId":"sp5mcwx48uhin-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.671Z","lastModified":"2026-12-24T22:35:16.671Z","location":"http://127.0.0.1:43367/scim/v2/Users/37907a73-9100-43f5-b064-94f50bdc7ab0"},"userName":"sp5mcwx48uhin-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4f4779ee-04db-4351-a2c7-b71233993214","externalId":"sp5mcwx48uhin-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.678Z","lastModified":"2026-12-24T22:35:16.678Z","location":"http://127.0.0.1:43367/scim/v2/Users/4f4779ee-04db-4351-a2c7-b71233993214"},"userName":"sp5mcwx48uhin-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx48uhin","active":true,"emails":[{"value":"sp5mcwx48uhin-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"353f849a-88d1-4ba2-884f-4a5177356e37","meta":{"resourceType":"Group","created":"2026-12-24T22:34:56.704Z","lastModified":"2026-12-24T22:34:56.704Z","location":"http://127.0.0.1:43367/scim/v2/Groups/353f849a-88d1-4ba2-884f-4a5177356e37"},"displayName":"sp5mcwxrcoqw6-ops"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"953106c0-8955-467f-bc7f-6ba3ef939367","meta":{"resourceType":"Group","created":"2026-12-24T22:34:56.724Z","lastModified":"2026-12-24T22:34:56.724Z","location":"http://127.0.0.1:43367/scim/v2/Groups/953106c0-8955-467f-bc7f-6ba3ef939367"},"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2"}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20sw%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"353f849a-88d1-4ba2-884f-4a5177356e37","meta":{"resourceType":"Group","created":"2026-12-24T22:34:56.704Z","lastModified":"2026-12-24T22:34:56.704Z","location":"http://127.0.0.1:43367/scim/v2/Groups/353f849a-88d1-4ba2-884f-4a5177356e37"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20co%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"353f849a-88d1-4ba2-884f-4a5177356e37","meta":{"resourceType":"Group","created":"2026-12-24T22:34:56.704Z","lastModified":"2026-12-24T22:34:56.704Z","location":"http://127.0.0.1:43367/scim/v2/Groups/353f849a-88d1-4ba2-884f-4a5177356e37"},"displayName":"sp5mcwxrcoqw6-ops"},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"953106c0-8955-467f-bc7f-6ba3ef939367","meta":{"resourceType":"Group","created":"2026-12-24T22:34:56.724Z","lastModified":"2026-12-24T22:34:56.724Z","location":"http://127.0.0.1:43367/scim/v2/Groups/953106c0-8955-467f-bc7f-6ba3ef939367"},"displayName":"sp5mcwxrcoqw6-sp5mcwxrcoqw6-ops2"}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:43367/scim/v2/Groups?filter=displayName%20ew%20%22sp5mcwxrcoqw6-ops%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"353f849a-88d1-4ba2-884f-4a5177356e37","meta":{"resourceType":"Group","created":"2026-12-24T22:34:56.704Z","lastModified":"2026-12-24T22:34:56.704Z","location":"http://127.0.0.1:43367/scim/v2/Groups/353f849a-88d1-4ba2-884f-4a5177356e37"},"displayName":"sp5mcwxrcoqw6-ops"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ada.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"f156eead-4bfb-45c1-8a4a-3d70bdf26217","externalId":"sp5mcwxaf7z3a-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.575Z","lastModified":"2026-12-24T22:35:16.575Z","location":"http://127.0.0.1:43367/scim/v2/Users/f156eead-4bfb-45c1-8a4a-3d70bdf26217"},"userName":"sp5mcwxaf7z3a-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-ben.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"05b4ab1d-7953-4176-b669-db5df18755d6","externalId":"sp5mcwxaf7z3a-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.613Z","lastModified":"2026-12-24T22:35:16.613Z","location":"http://127.0.0.1:43367/scim/v2/Users/05b4ab1d-7953-4176-b669-db5df18755d6"},"userName":"sp5mcwxaf7z3a-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxaf7z3a","emails":[{"primary":true,"type":"work","value":"sp5mcwxaf7z3a-cy.mail@example.com"}],"externalId":"sp5mcwxaf7z3a-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxaf7z3a-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4b18381-0bc0-4772-acbe-fb0c9958020d","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.626Z","lastModified":"2026-12-24T22:35:16.626Z","location":"http://127.0.0.1:43367/scim/v2/Users/b4b18381-0bc0-4772-acbe-fb0c9958020d"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxaf7z3a%22%20and%20userName%20gt%20%22sp5mcwxaf7z3a-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b4b18381-0bc0-4772-acbe-fb0c9958020d","externalId":"sp5mcwxaf7z3a-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.626Z","lastModified":"2026-12-24T22:35:16.626Z","location":"http://127.0.0.1:43367/scim/v2/Users/b4b18381-0bc0-4772-acbe-fb0c9958020d"},"userName":"sp5mcwxaf7z3a-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxaf7z3a","active":true,"emails":[{"value":"sp5mcwxaf7z3a-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ada.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3199c3ca-755d-43ed-88ad-265e6317fe8f","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.786Z","lastModified":"2026-12-24T22:35:16.786Z","location":"http://127.0.0.1:43367/scim/v2/Users/3199c3ca-755d-43ed-88ad-265e6317fe8f"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-ben.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0cefc077-8588-4052-8aa7-12740d56274b","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.794Z","lastModified":"2026-12-24T22:35:16.794Z","location":"http://127.0.0.1:43367/scim/v2/Users/0cefc077-8588-4052-8aa7-12740d56274b"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxmrb9cv","emails":[{"primary":true,"type":"work","value":"sp5mcwxmrb9cv-cy.mail@example.com"}],"externalId":"sp5mcwxmrb9cv-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxmrb9cv-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1351a2f2-c455-4b97-994b-4efaabd30812","externalId":"sp5mcwxmrb9cv-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.809Z","lastModified":"2026-12-24T22:35:16.809Z","location":"http://127.0.0.1:43367/scim/v2/Users/1351a2f2-c455-4b97-994b-4efaabd30812"},"userName":"sp5mcwxmrb9cv-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-cy.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxmrb9cv%22%20and%20userName%20le%20%22sp5mcwxmrb9cv-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"3199c3ca-755d-43ed-88ad-265e6317fe8f","externalId":"sp5mcwxmrb9cv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.786Z","lastModified":"2026-12-24T22:35:16.786Z","location":"http://127.0.0.1:43367/scim/v2/Users/3199c3ca-755d-43ed-88ad-265e6317fe8f"},"userName":"sp5mcwxmrb9cv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0cefc077-8588-4052-8aa7-12740d56274b","externalId":"sp5mcwxmrb9cv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.794Z","lastModified":"2026-12-24T22:35:16.794Z","location":"http://127.0.0.1:43367/scim/v2/Users/0cefc077-8588-4052-8aa7-12740d56274b"},"userName":"sp5mcwxmrb9cv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxmrb9cv","active":true,"emails":[{"value":"sp5mcwxmrb9cv-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ada.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7cbf638f-5b6d-44d3-b990-311549be98a6","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.717Z","lastModified":"2026-12-24T22:35:16.717Z","location":"http://127.0.0.1:43367/scim/v2/Users/7cbf638f-5b6d-44d3-b990-311549be98a6"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-ben.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"489b39b8-df4f-4172-a3db-7794361fe8a3","externalId":"sp5mcwxi3ikwd-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.728Z","lastModified":"2026-12-24T22:35:16.728Z","location":"http://127.0.0.1:43367/scim/v2/Users/489b39b8-df4f-4172-a3db-7794361fe8a3"},"userName":"sp5mcwxi3ikwd-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxi3ikwd","emails":[{"primary":true,"type":"work","value":"sp5mcwxi3ikwd-cy.mail@example.com"}],"externalId":"sp5mcwxi3ikwd-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxi3ikwd-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"5a3e81b2-1a4c-4dd0-a7c7-564dc9a1febd","externalId":"sp5mcwxi3ikwd-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.742Z","lastModified":"2026-12-24T22:35:16.742Z","location":"http://127.0.0.1:43367/scim/v2/Users/5a3e81b2-1a4c-4dd0-a7c7-564dc9a1febd"},"userName":"sp5mcwxi3ikwd-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-cy.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxi3ikwd%22%20and%20userName%20lt%20%22sp5mcwxi3ikwd-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7cbf638f-5b6d-44d3-b990-311549be98a6","externalId":"sp5mcwxi3ikwd-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.717Z","lastModified":"2026-12-24T22:35:16.717Z","location":"http://127.0.0.1:43367/scim/v2/Users/7cbf638f-5b6d-44d3-b990-311549be98a6"},"userName":"sp5mcwxi3ikwd-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxi3ikwd","active":true,"emails":[{"value":"sp5mcwxi3ikwd-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ada.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0335e832-c6fa-4e26-bca3-99c53b926e69","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.556Z","lastModified":"2026-12-24T22:34:55.556Z","location":"http://127.0.0.1:43367/scim/v2/Users/0335e832-c6fa-4e26-bca3-99c53b926e69"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-cy.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"da356988-f8b7-46f0-907f-2fa70d8726bb","externalId":"sp5mcwx3hzrpc-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.585Z","lastModified":"2026-12-24T22:34:55.585Z","location":"http://127.0.0.1:43367/scim/v2/Users/da356988-f8b7-46f0-907f-2fa70d8726bb"},"userName":"sp5mcwx3hzrpc-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx3hzrpc","emails":[{"primary":true,"type":"work","value":"sp5mcwx3hzrpc-ben.mail@example.com"}],"externalId":"sp5mcwx3hzrpc-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx3hzrpc-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0da29795-3ca2-4832-b9e7-abe0a33f48fe","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.616Z","lastModified":"2026-12-24T22:34:55.616Z","location":"http://127.0.0.1:43367/scim/v2/Users/0da29795-3ca2-4832-b9e7-abe0a33f48fe"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20gt%20%222026-12-24T22%3A34%3A55.585Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0da29795-3ca2-4832-b9e7-abe0a33f48fe","externalId":"sp5mcwx3hzrpc-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.616Z","lastModified":"2026-12-24T22:34:55.616Z","location":"http://127.0.0.1:43367/scim/v2/Users/0da29795-3ca2-4832-b9e7-abe0a33f48fe"},"userName":"sp5mcwx3hzrpc-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx3hzrpc%22%20and%20meta.lastModified%20lt%20%222026-12-24T22%3A34%3A55.585Z%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0335e832-c6fa-4e26-bca3-99c53b926e69","externalId":"sp5mcwx3hzrpc-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:55.556Z","lastModified":"2026-12-24T22:34:55.556Z","location":"http://127.0.0.1:43367/scim/v2/Users/0335e832-c6fa-4e26-bca3-99c53b926e69"},"userName":"sp5mcwx3hzrpc-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx3hzrpc","active":true,"emails":[{"value":"sp5mcwx3hzrpc-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ada.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a0d738d-ed1d-4422-b654-3e44ebf294b7","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.518Z","lastModified":"2026-12-24T22:35:16.518Z","location":"http://127.0.0.1:43367/scim/v2/Users/4a0d738d-ed1d-4422-b654-3e44ebf294b7"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-ben.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"466dfd50-a724-4e1e-993c-60127ad22705","externalId":"sp5mcwxz0l2ah-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.530Z","lastModified":"2026-12-24T22:35:16.530Z","location":"http://127.0.0.1:43367/scim/v2/Users/466dfd50-a724-4e1e-993c-60127ad22705"},"userName":"sp5mcwxz0l2ah-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwxz0l2ah","emails":[{"primary":true,"type":"work","value":"sp5mcwxz0l2ah-cy.mail@example.com"}],"externalId":"sp5mcwxz0l2ah-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxz0l2ah-cy@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a9016f7-6440-48c6-82a7-bfb8ad76876b","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.535Z","lastModified":"2026-12-24T22:35:16.535Z","location":"http://127.0.0.1:43367/scim/v2/Users/1a9016f7-6440-48c6-82a7-bfb8ad76876b"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxz0l2ah%22%20and%20userName%20ne%20%22sp5mcwxz0l2ah-ben%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4a0d738d-ed1d-4422-b654-3e44ebf294b7","externalId":"sp5mcwxz0l2ah-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.518Z","lastModified":"2026-12-24T22:35:16.518Z","location":"http://127.0.0.1:43367/scim/v2/Users/4a0d738d-ed1d-4422-b654-3e44ebf294b7"},"userName":"sp5mcwxz0l2ah-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1a9016f7-6440-48c6-82a7-bfb8ad76876b","externalId":"sp5mcwxz0l2ah-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.535Z","lastModified":"2026-12-24T22:35:16.535Z","location":"http://127.0.0.1:43367/scim/v2/Users/1a9016f7-6440-48c6-82a7-bfb8ad76876b"},"userName":"sp5mcwxz0l2ah-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwxz0l2ah","active":true,"emails":[{"value":"sp5mcwxz0l2ah-cy.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxe8l8b9","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8l8b9-ada.mail@example.com"}],"externalId":"sp5mcwxe8l8b9-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8l8b9-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0834e125-deea-4757-b741-910381c5e0fb","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.837Z","lastModified":"2026-12-24T22:35:16.837Z","location":"http://127.0.0.1:43367/scim/v2/Users/0834e125-deea-4757-b741-910381c5e0fb"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxe8l8b9","emails":[{"primary":true,"type":"work","value":"sp5mcwxe8l8b9-ben.mail@example.com"}],"externalId":"sp5mcwxe8l8b9-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxe8l8b9-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad122a6e-9408-45f2-8d5e-befb6a421fae","externalId":"sp5mcwxe8l8b9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.841Z","lastModified":"2026-12-24T22:35:16.841Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad122a6e-9408-45f2-8d5e-befb6a421fae"},"userName":"sp5mcwxe8l8b9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxe8l8b9%22%20and%20userName%20ne%20%22SP5MCWXE8L8B9-ADA%40EXAMPLE.COM%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0834e125-deea-4757-b741-910381c5e0fb","externalId":"sp5mcwxe8l8b9-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.837Z","lastModified":"2026-12-24T22:35:16.837Z","location":"http://127.0.0.1:43367/scim/v2/Users/0834e125-deea-4757-b741-910381c5e0fb"},"userName":"sp5mcwxe8l8b9-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ad122a6e-9408-45f2-8d5e-befb6a421fae","externalId":"sp5mcwxe8l8b9-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:16.841Z","lastModified":"2026-12-24T22:35:16.841Z","location":"http://127.0.0.1:43367/scim/v2/Users/ad122a6e-9408-45f2-8d5e-befb6a421fae"},"userName":"sp5mcwxe8l8b9-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxe8l8b9","active":true,"emails":[{"value":"sp5mcwxe8l8b9-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ada.mail@example.com"}],"externalId":"sp5mcwxj3dtpv-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxj3dtpv-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a5e8573-7105-4e92-9e10-c25837b7819d","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.426Z","lastModified":"2026-12-24T22:35:07.426Z","location":"http://127.0.0.1:43367/scim/v2/Users/0a5e8573-7105-4e92-9e10-c25837b7819d"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/0a5e8573-7105-4e92-9e10-c25837b7819d
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a5e8573-7105-4e92-9e10-c25837b7819d","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.426Z","lastModified":"2026-12-24T22:35:07.426Z","location":"http://127.0.0.1:43367/scim/v2/Users/0a5e8573-7105-4e92-9e10-c25837b7819d"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxj3dtpv","emails":[{"primary":true,"type":"work","value":"sp5mcwxj3dtpv-ben.mail@example.com"}],"externalId":"sp5mcwxj3dtpv-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxj3dtpv-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e352e971-c188-4e6e-adeb-677db7f498a5","externalId":"sp5mcwxj3dtpv-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.461Z","lastModified":"2026-12-24T22:35:07.461Z","location":"http://127.0.0.1:43367/scim/v2/Users/e352e971-c188-4e6e-adeb-677db7f498a5"},"userName":"sp5mcwxj3dtpv-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxj3dtpv","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxj3dtpv%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0a5e8573-7105-4e92-9e10-c25837b7819d","externalId":"sp5mcwxj3dtpv-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.426Z","lastModified":"2026-12-24T22:35:07.426Z","location":"http://127.0.0.1:43367/scim/v2/Users/0a5e8573-7105-4e92-9e10-c25837b7819d"},"userName":"sp5mcwxj3dtpv-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxj3dtpv","title":"engineer","active":true,"emails":[{"value":"sp5mcwxj3dtpv-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ben.mail@example.com"}],"externalId":"sp5mcwx0rwjfg-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"c74debc2-6942-43d7-981a-3e05570a1273","externalId":"sp5mcwx0rwjfg-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.132Z","lastModified":"2026-12-24T22:35:03.132Z","location":"http://127.0.0.1:43367/scim/v2/Users/c74debc2-6942-43d7-981a-3e05570a1273"},"userName":"sp5mcwx0rwjfg-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx0rwjfg","emails":[{"primary":true,"type":"work","value":"sp5mcwx0rwjfg-ada.mail@example.com"}],"externalId":"sp5mcwx0rwjfg-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"phoneNumbers":[{"type":"work","value":"tel:+1-201-555-0142"}],"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx0rwjfg-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"af3716b1-6cef-436f-b2e7-4c0a9640b872","externalId":"sp5mcwx0rwjfg-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:03.152Z","lastModified":"2026-12-24T22:35:03.152Z","location":"http://127.0.0.1:43367/scim/v2/Users/af3716b1-6cef-436f-b2e7-4c0a9640b872"},"userName":"sp5mcwx0rwjfg-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx0rwjfg","active":true,"emails":[{"value":"sp5mcwx0rwjfg-ada.mail@example.com","type":"work","primary":true}],"phoneNumbers":[{"value":"tel:+1-201-555-0142","type":"work"}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwx0rwjfg%22%20and%20phoneNumbers%20pr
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
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxvoaqok","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoaqok-ben.mail@example.com"}],"externalId":"sp5mcwxvoaqok-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"engineer","userName":"sp5mcwxvoaqok-ben@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c3a0f04-1080-41d2-8146-45db43757802","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.521Z","lastModified":"2026-12-24T22:35:07.521Z","location":"http://127.0.0.1:43367/scim/v2/Users/7c3a0f04-1080-41d2-8146-45db43757802"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users/7c3a0f04-1080-41d2-8146-45db43757802
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c3a0f04-1080-41d2-8146-45db43757802","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.521Z","lastModified":"2026-12-24T22:35:07.521Z","location":"http://127.0.0.1:43367/scim/v2/Users/7c3a0f04-1080-41d2-8146-45db43757802"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxvoaqok","emails":[{"primary":true,"type":"work","value":"sp5mcwxvoaqok-ada.mail@example.com"}],"externalId":"sp5mcwxvoaqok-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"title":"","userName":"sp5mcwxvoaqok-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"010e1e1b-6a0e-4145-bc76-6860a5a2691d","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.552Z","lastModified":"2026-12-24T22:35:07.552Z","location":"http://127.0.0.1:43367/scim/v2/Users/010e1e1b-6a0e-4145-bc76-6860a5a2691d"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxvoaqok%22%20and%20title%20pr
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"7c3a0f04-1080-41d2-8146-45db43757802","externalId":"sp5mcwxvoaqok-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.521Z","lastModified":"2026-12-24T22:35:07.521Z","location":"http://127.0.0.1:43367/scim/v2/Users/7c3a0f04-1080-41d2-8146-45db43757802"},"userName":"sp5mcwxvoaqok-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxvoaqok","title":"engineer","active":true,"emails":[{"value":"sp5mcwxvoaqok-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"010e1e1b-6a0e-4145-bc76-6860a5a2691d","externalId":"sp5mcwxvoaqok-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:07.552Z","lastModified":"2026-12-24T22:35:07.552Z","location":"http://127.0.0.1:43367/scim/v2/Users/010e1e1b-6a0e-4145-bc76-6860a5a2691d"},"userName":"sp5mcwxvoaqok-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxvoaqok","title":"","active":true,"emails":[{"value":"sp5mcwxvoaqok-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx2okhbk","emails":[{"primary":true,"type":"work","value":"sp5mcwx2okhbk-ada.mail@example.com"}],"externalId":"sp5mcwx2okhbk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx2okhbk-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"217fce89-2b53-4336-a281-afb7b00e3dc1","externalId":"sp5mcwx2okhbk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.273Z","lastModified":"2026-12-24T22:34:57.273Z","location":"http://127.0.0.1:43367/scim/v2/Users/217fce89-2b53-4336-a281-afb7b00e3dc1"},"userName":"sp5mcwx2okhbk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2okhbk","active":true,"emails":[{"value":"sp5mcwx2okhbk-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22SP5MCWX2OKHBK%22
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
      - rfc.filter.substrings-ignore-case
    url: http://127.0.0.1:43367/scim/v2/Users/217fce89-2b53-4336-a281-afb7b00e3dc1
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"217fce89-2b53-4336-a281-afb7b00e3dc1","externalId":"sp5mcwx2okhbk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.273Z","lastModified":"2026-12-24T22:34:57.273Z","location":"http://127.0.0.1:43367/scim/v2/Users/217fce89-2b53-4336-a281-afb7b00e3dc1"},"userName":"sp5mcwx2okhbk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx2okhbk","active":true,"emails":[{"value":"sp5mcwx2okhbk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ada.mail@example.com"}],"externalId":"sp5mcwxwi3mv3-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1803a36-5839-4d41-9044-9c3c1b036f27","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.876Z","lastModified":"2026-12-24T22:35:02.876Z","location":"http://127.0.0.1:43367/scim/v2/Users/d1803a36-5839-4d41-9044-9c3c1b036f27"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwxwi3mv3","emails":[{"primary":true,"type":"work","value":"sp5mcwxwi3mv3-ben.mail@example.com"}],"externalId":"sp5mcwxwi3mv3-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa34da87-7853-418c-998e-abe7f88130b3","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.902Z","lastModified":"2026-12-24T22:35:02.902Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa34da87-7853-418c-998e-abe7f88130b3"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1803a36-5839-4d41-9044-9c3c1b036f27","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.876Z","lastModified":"2026-12-24T22:35:02.876Z","location":"http://127.0.0.1:43367/scim/v2/Users/d1803a36-5839-4d41-9044-9c3c1b036f27"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"aa34da87-7853-418c-998e-abe7f88130b3","externalId":"sp5mcwxwi3mv3-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.902Z","lastModified":"2026-12-24T22:35:02.902Z","location":"http://127.0.0.1:43367/scim/v2/Users/aa34da87-7853-418c-998e-abe7f88130b3"},"userName":"sp5mcwxwi3mv3-ben-sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":2}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20sw%20%22sp5mcwxwi3mv3-ada%40example.com%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d1803a36-5839-4d41-9044-9c3c1b036f27","externalId":"sp5mcwxwi3mv3-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:35:02.876Z","lastModified":"2026-12-24T22:35:02.876Z","location":"http://127.0.0.1:43367/scim/v2/Users/d1803a36-5839-4d41-9044-9c3c1b036f27"},"userName":"sp5mcwxwi3mv3-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxwi3mv3","active":true,"emails":[{"value":"sp5mcwxwi3mv3-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxduz8zt","emails":[{"primary":true,"type":"work","value":"sp5mcwxduz8zt-ada.mail@example.com"}],"externalId":"sp5mcwxduz8zt-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxduz8zt-ada@example.com"}'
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
    url: http://127.0.0.1:43367/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4f29416-3ef1-4114-bfc0-72bad3a6f70d","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.352Z","lastModified":"2026-12-24T22:34:57.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/e4f29416-3ef1-4114-bfc0-72bad3a6f70d"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-25T09%3A34%3A57.352%2B12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4f29416-3ef1-4114-bfc0-72bad3a6f70d","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.352Z","lastModified":"2026-12-24T22:34:57.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/e4f29416-3ef1-4114-bfc0-72bad3a6f70d"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20le%20%222026-12-24T11%3A34%3A57.352-12%3A00%22
    method: GET
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e4f29416-3ef1-4114-bfc0-72bad3a6f70d","externalId":"sp5mcwxduz8zt-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T22:34:57.352Z","lastModified":"2026-12-24T22:34:57.352Z","location":"http://127.0.0.1:43367/scim/v2/Users/e4f29416-3ef1-4114-bfc0-72bad3a6f70d"},"userName":"sp5mcwxduz8zt-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxduz8zt","active":true,"emails":[{"value":"sp5mcwxduz8zt-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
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
    url: http://127.0.0.1:43367/scim/v2/Users?filter=userName%20eq%20%22sp5mcwxduz8zt-ada%40example.com%22%20and%20meta.created%20ge%20%222026-12-24T11%3A34%3A57.352-12%3A00%22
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
