---
version: 1
interactions:
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxtlijtf","emails":[{"primary":true,"type":"work","value":"sp5mcwxtlijtf-ada.mail@example.com"}],"externalId":"sp5mcwxtlijtf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxtlijtf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.attributes
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"b45c4568-cf37-412f-8364-7ecd7aa8e379","externalId":"sp5mcwxtlijtf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.379Z","lastModified":"2026-12-24T19:52:57.379Z","location":"http://127.0.0.1:38545/scim/v2/Users/b45c4568-cf37-412f-8364-7ecd7aa8e379"},"userName":"sp5mcwxtlijtf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxtlijtf","active":true,"emails":[{"value":"sp5mcwxtlijtf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"attributes":["userName","name.givenName"],"filter":"userName eq \"sp5mcwxtlijtf-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.attributes
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"id":"b45c4568-cf37-412f-8364-7ecd7aa8e379","userName":"sp5mcwxtlijtf-ada@example.com","name":{"givenName":"Ada"}}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1pbdrq","emails":[{"primary":true,"type":"work","value":"sp5mcwx1pbdrq-ada.mail@example.com"}],"externalId":"sp5mcwx1pbdrq-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1pbdrq-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.excluded-attributes
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"505bc3ad-432f-4414-aece-867e51c07b51","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.522Z","lastModified":"2026-12-24T19:53:01.522Z","location":"http://127.0.0.1:38545/scim/v2/Users/505bc3ad-432f-4414-aece-867e51c07b51"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1pbdrq","active":true,"emails":[{"value":"sp5mcwx1pbdrq-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"excludedAttributes":["emails","id"],"filter":"userName eq \"sp5mcwx1pbdrq-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.excluded-attributes
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"505bc3ad-432f-4414-aece-867e51c07b51","externalId":"sp5mcwx1pbdrq-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.522Z","lastModified":"2026-12-24T19:53:01.522Z","location":"http://127.0.0.1:38545/scim/v2/Users/505bc3ad-432f-4414-aece-867e51c07b51"},"userName":"sp5mcwx1pbdrq-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1pbdrq","active":true}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxk1xfvm","emails":[{"primary":true,"type":"work","value":"sp5mcwxk1xfvm-ada.mail@example.com"}],"externalId":"sp5mcwxk1xfvm-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxk1xfvm-ada+it@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.filter-is-not-decoded
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"afec2375-3d9e-48e9-9aa9-a348f2534ab6","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.365Z","lastModified":"2026-12-24T19:52:57.365Z","location":"http://127.0.0.1:38545/scim/v2/Users/afec2375-3d9e-48e9-9aa9-a348f2534ab6"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxk1xfvm","active":true,"emails":[{"value":"sp5mcwxk1xfvm-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxk1xfvm-ada+it@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.filter-is-not-decoded
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"afec2375-3d9e-48e9-9aa9-a348f2534ab6","externalId":"sp5mcwxk1xfvm-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:57.365Z","lastModified":"2026-12-24T19:52:57.365Z","location":"http://127.0.0.1:38545/scim/v2/Users/afec2375-3d9e-48e9-9aa9-a348f2534ab6"},"userName":"sp5mcwxk1xfvm-ada+it@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxk1xfvm","active":true,"emails":[{"value":"sp5mcwxk1xfvm-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdivysy-one","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ab7d4c7-0819-45e9-bac0-0cb7662f51df","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.482Z","lastModified":"2026-12-24T19:53:01.482Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1ab7d4c7-0819-45e9-bac0-0cb7662f51df"},"displayName":"sp5mcwxdivysy-one"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"displayName":"sp5mcwxdivysy-other","schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:38545/scim/v2/Groups
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"ea57b5a0-b0d4-40a7-a46d-94273c472f68","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.485Z","lastModified":"2026-12-24T19:53:01.485Z","location":"http://127.0.0.1:38545/scim/v2/Groups/ea57b5a0-b0d4-40a7-a46d-94273c472f68"},"displayName":"sp5mcwxdivysy-other"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"displayName eq \"sp5mcwxdivysy-one\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.groups
    url: http://127.0.0.1:38545/scim/v2/Groups/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:Group"],"id":"1ab7d4c7-0819-45e9-bac0-0cb7662f51df","meta":{"resourceType":"Group","created":"2026-12-24T19:53:01.482Z","lastModified":"2026-12-24T19:53:01.482Z","location":"http://127.0.0.1:38545/scim/v2/Groups/1ab7d4c7-0819-45e9-bac0-0cb7662f51df"},"displayName":"sp5mcwxdivysy-one"}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxi2d30a@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.invalid-filter
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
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
    body: '{"count":1,"filter":"userName zz \"sp5mcwxi2d30a\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.invalid-filter
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:Error"],"status":"400","scimType":"invalidFilter","detail":"Unexpected
      token ''zz \"sp5mcwxi2d30a\"'' in filter"}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Bad Request
    code: 400
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwxs47pjf","emails":[{"primary":true,"type":"work","value":"sp5mcwxs47pjf-ada.mail@example.com"}],"externalId":"sp5mcwxs47pjf-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxs47pjf-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d038dff-5677-42e0-8b8a-66ef8119fac7","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.344Z","lastModified":"2026-12-24T19:52:52.344Z","location":"http://127.0.0.1:38545/scim/v2/Users/1d038dff-5677-42e0-8b8a-66ef8119fac7"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxs47pjf-ada@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d038dff-5677-42e0-8b8a-66ef8119fac7","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.344Z","lastModified":"2026-12-24T19:52:52.344Z","location":"http://127.0.0.1:38545/scim/v2/Users/1d038dff-5677-42e0-8b8a-66ef8119fac7"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.no-parameters
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1d038dff-5677-42e0-8b8a-66ef8119fac7","externalId":"sp5mcwxs47pjf-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:52.344Z","lastModified":"2026-12-24T19:52:52.344Z","location":"http://127.0.0.1:38545/scim/v2/Users/1d038dff-5677-42e0-8b8a-66ef8119fac7"},"userName":"sp5mcwxs47pjf-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwxs47pjf","active":true,"emails":[{"value":"sp5mcwxs47pjf-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx1ja69m","emails":[{"primary":true,"type":"work","value":"sp5mcwx1ja69m-ada.mail@example.com"}],"externalId":"sp5mcwx1ja69m-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1ja69m-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f5148c4-a605-4109-b057-7f2c1bf31e1f","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:04.196Z","lastModified":"2026-12-24T19:53:04.196Z","location":"http://127.0.0.1:38545/scim/v2/Users/1f5148c4-a605-4109-b057-7f2c1bf31e1f"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx1ja69m","emails":[{"primary":true,"type":"work","value":"sp5mcwx1ja69m-ben.mail@example.com"}],"externalId":"sp5mcwx1ja69m-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx1ja69m-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e77871d0-34f0-4ee8-959c-3dadb321ec77","externalId":"sp5mcwx1ja69m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:04.199Z","lastModified":"2026-12-24T19:53:04.199Z","location":"http://127.0.0.1:38545/scim/v2/Users/e77871d0-34f0-4ee8-959c-3dadb321ec77"},"userName":"sp5mcwx1ja69m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"count":1,"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"startIndex":1}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"1f5148c4-a605-4109-b057-7f2c1bf31e1f","externalId":"sp5mcwx1ja69m-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:04.196Z","lastModified":"2026-12-24T19:53:04.196Z","location":"http://127.0.0.1:38545/scim/v2/Users/1f5148c4-a605-4109-b057-7f2c1bf31e1f"},"userName":"sp5mcwx1ja69m-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":1,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"count":2,"schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"startIndex":2}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.paging
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e77871d0-34f0-4ee8-959c-3dadb321ec77","externalId":"sp5mcwx1ja69m-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:04.199Z","lastModified":"2026-12-24T19:53:04.199Z","location":"http://127.0.0.1:38545/scim/v2/Users/e77871d0-34f0-4ee8-959c-3dadb321ec77"},"userName":"sp5mcwx1ja69m-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx1ja69m","active":true,"emails":[{"value":"sp5mcwx1ja69m-ben.mail@example.com","type":"work","primary":true}]}],"startIndex":2,"itemsPerPage":2,"totalResults":2}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Cy Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-cy.mail@example.com"}],"externalId":"sp5mcwx09tknk-cy-ext","name":{"familyName":"Quill","givenName":"Cy"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-cy@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac756d2d-6e93-4cb0-aa47-9319bcb2995f","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.404Z","lastModified":"2026-12-24T19:52:55.404Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac756d2d-6e93-4cb0-aa47-9319bcb2995f"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Eve Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-eve.mail@example.com"}],"externalId":"sp5mcwx09tknk-eve-ext","name":{"familyName":"Quill","givenName":"Eve"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-eve@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4cfd0f96-b588-475c-a8b0-a130e186ba35","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.421Z","lastModified":"2026-12-24T19:52:55.421Z","location":"http://127.0.0.1:38545/scim/v2/Users/4cfd0f96-b588-475c-a8b0-a130e186ba35"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ada Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-ada.mail@example.com"}],"externalId":"sp5mcwx09tknk-ada-ext","name":{"familyName":"Quill","givenName":"Ada"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-ada@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b2a6008-1f81-4bd8-985b-e6deed1fe20e","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.422Z","lastModified":"2026-12-24T19:52:55.422Z","location":"http://127.0.0.1:38545/scim/v2/Users/0b2a6008-1f81-4bd8-985b-e6deed1fe20e"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Dee Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-dee.mail@example.com"}],"externalId":"sp5mcwx09tknk-dee-ext","name":{"familyName":"Quill","givenName":"Dee"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-dee@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6ec7015-6146-4aee-a721-048742dc9de0","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.428Z","lastModified":"2026-12-24T19:52:55.428Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6ec7015-6146-4aee-a721-048742dc9de0"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Ben Quill sp5mcwx09tknk","emails":[{"primary":true,"type":"work","value":"sp5mcwx09tknk-ben.mail@example.com"}],"externalId":"sp5mcwx09tknk-ben-ext","name":{"familyName":"Quill","givenName":"Ben"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwx09tknk-ben@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6fe5291-8cab-4a4a-92a0-760ad5a5588a","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.431Z","lastModified":"2026-12-24T19:52:55.431Z","location":"http://127.0.0.1:38545/scim/v2/Users/d6fe5291-8cab-4a4a-92a0-760ad5a5588a"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName sw \"sp5mcwx09tknk\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"sortBy":"userName","sortOrder":"ascending"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b2a6008-1f81-4bd8-985b-e6deed1fe20e","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.422Z","lastModified":"2026-12-24T19:52:55.422Z","location":"http://127.0.0.1:38545/scim/v2/Users/0b2a6008-1f81-4bd8-985b-e6deed1fe20e"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6fe5291-8cab-4a4a-92a0-760ad5a5588a","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.431Z","lastModified":"2026-12-24T19:52:55.431Z","location":"http://127.0.0.1:38545/scim/v2/Users/d6fe5291-8cab-4a4a-92a0-760ad5a5588a"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac756d2d-6e93-4cb0-aa47-9319bcb2995f","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.404Z","lastModified":"2026-12-24T19:52:55.404Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac756d2d-6e93-4cb0-aa47-9319bcb2995f"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6ec7015-6146-4aee-a721-048742dc9de0","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.428Z","lastModified":"2026-12-24T19:52:55.428Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6ec7015-6146-4aee-a721-048742dc9de0"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4cfd0f96-b588-475c-a8b0-a130e186ba35","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.421Z","lastModified":"2026-12-24T19:52:55.421Z","location":"http://127.0.0.1:38545/scim/v2/Users/4cfd0f96-b588-475c-a8b0-a130e186ba35"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"filter":"userName sw \"sp5mcwx09tknk\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"],"sortBy":"userName","sortOrder":"descending"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.sort
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"4cfd0f96-b588-475c-a8b0-a130e186ba35","externalId":"sp5mcwx09tknk-eve-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.421Z","lastModified":"2026-12-24T19:52:55.421Z","location":"http://127.0.0.1:38545/scim/v2/Users/4cfd0f96-b588-475c-a8b0-a130e186ba35"},"userName":"sp5mcwx09tknk-eve@example.com","name":{"familyName":"Quill","givenName":"Eve"},"displayName":"Eve
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-eve.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"e6ec7015-6146-4aee-a721-048742dc9de0","externalId":"sp5mcwx09tknk-dee-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.428Z","lastModified":"2026-12-24T19:52:55.428Z","location":"http://127.0.0.1:38545/scim/v2/Users/e6ec7015-6146-4aee-a721-048742dc9de0"},"userName":"sp5mcwx09tknk-dee@example.com","name":{"familyName":"Quill","givenName":"Dee"},"displayName":"Dee
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-dee.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"ac756d2d-6e93-4cb0-aa47-9319bcb2995f","externalId":"sp5mcwx09tknk-cy-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.404Z","lastModified":"2026-12-24T19:52:55.404Z","location":"http://127.0.0.1:38545/scim/v2/Users/ac756d2d-6e93-4cb0-aa47-9319bcb2995f"},"userName":"sp5mcwx09tknk-cy@example.com","name":{"familyName":"Quill","givenName":"Cy"},"displayName":"Cy
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-cy.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"d6fe5291-8cab-4a4a-92a0-760ad5a5588a","externalId":"sp5mcwx09tknk-ben-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.431Z","lastModified":"2026-12-24T19:52:55.431Z","location":"http://127.0.0.1:38545/scim/v2/Users/d6fe5291-8cab-4a4a-92a0-760ad5a5588a"},"userName":"sp5mcwx09tknk-ben@example.com","name":{"familyName":"Quill","givenName":"Ben"},"displayName":"Ben
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ben.mail@example.com","type":"work","primary":true}]},{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"0b2a6008-1f81-4bd8-985b-e6deed1fe20e","externalId":"sp5mcwx09tknk-ada-ext","meta":{"resourceType":"User","created":"2026-12-24T19:52:55.422Z","lastModified":"2026-12-24T19:52:55.422Z","location":"http://127.0.0.1:38545/scim/v2/Users/0b2a6008-1f81-4bd8-985b-e6deed1fe20e"},"userName":"sp5mcwx09tknk-ada@example.com","name":{"familyName":"Quill","givenName":"Ada"},"displayName":"Ada
      Quill sp5mcwx09tknk","active":true,"emails":[{"value":"sp5mcwx09tknk-ada.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":5}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
- request:
    body: '{"active":true,"displayName":"One Quill sp5mcwxhtwiod","emails":[{"primary":true,"type":"work","value":"sp5mcwxhtwiod-one.mail@example.com"}],"externalId":"sp5mcwxhtwiod-one-ext","name":{"familyName":"Quill","givenName":"One"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhtwiod-one@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f1e3e6e-a29a-4ba0-9169-9b682d256806","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.416Z","lastModified":"2026-12-24T19:53:01.416Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f1e3e6e-a29a-4ba0-9169-9b682d256806"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"active":true,"displayName":"Other Quill sp5mcwxhtwiod","emails":[{"primary":true,"type":"work","value":"sp5mcwxhtwiod-other.mail@example.com"}],"externalId":"sp5mcwxhtwiod-other-ext","name":{"familyName":"Quill","givenName":"Other"},"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"userName":"sp5mcwxhtwiod-other@example.com"}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:38545/scim/v2/Users
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"76046c45-2b6e-4a37-9972-71565e21932f","externalId":"sp5mcwxhtwiod-other-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.434Z","lastModified":"2026-12-24T19:53:01.434Z","location":"http://127.0.0.1:38545/scim/v2/Users/76046c45-2b6e-4a37-9972-71565e21932f"},"userName":"sp5mcwxhtwiod-other@example.com","name":{"familyName":"Quill","givenName":"Other"},"displayName":"Other
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-other.mail@example.com","type":"work","primary":true}]}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: Created
    code: 201
    duration: 0s
- request:
    body: '{"filter":"userName eq \"sp5mcwxhtwiod-one@example.com\"","schemas":["urn:ietf:params:scim:api:messages:2.0:SearchRequest"]}'
    form: {}
    headers:
      Accept:
      - application/scim+json
      Content-Type:
      - application/scim+json
      User-Agent:
      - scimproof
      X-Scimproof-Scenario:
      - rfc.search.users
    url: http://127.0.0.1:38545/scim/v2/Users/.search
    method: POST
  response:
    body: '{"schemas":["urn:ietf:params:scim:api:messages:2.0:ListResponse"],"Resources":[{"schemas":["urn:ietf:params:scim:schemas:core:2.0:User"],"id":"2f1e3e6e-a29a-4ba0-9169-9b682d256806","externalId":"sp5mcwxhtwiod-one-ext","meta":{"resourceType":"User","created":"2026-12-24T19:53:01.416Z","lastModified":"2026-12-24T19:53:01.416Z","location":"http://127.0.0.1:38545/scim/v2/Users/2f1e3e6e-a29a-4ba0-9169-9b682d256806"},"userName":"sp5mcwxhtwiod-one@example.com","name":{"familyName":"Quill","givenName":"One"},"displayName":"One
      Quill sp5mcwxhtwiod","active":true,"emails":[{"value":"sp5mcwxhtwiod-one.mail@example.com","type":"work","primary":true}]}],"startIndex":1,"itemsPerPage":20,"totalResults":1}'
    headers:
      Content-Type:
      - application/scim+json; charset=utf-8
      X-Powered-By:
      - Express
    status: OK
    code: 200
    duration: 0s
